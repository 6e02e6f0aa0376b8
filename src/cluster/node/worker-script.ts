import { parentPort, workerData } from "node:worker_threads";
import type { LanguageId } from "../../lang/language";
import { loaderOf } from "../../lang/languages";
import { serve } from "../worker";
import type { NodeFiles } from "./disk";
import { decodedDisk } from "./disk-encodings";

// The script of every worker thread, driver or executor.

const port = parentPort!;
const handle = serve<NodeFiles>({
  load: await loaderOf(workerData as LanguageId),
  post: (message, transfer) => port.postMessage(message, transfer),
  fileSystem: decodedDisk,
  onUnhandledRejection: (report) => process.on("unhandledRejection", report),
});
port.on("message", handle);
