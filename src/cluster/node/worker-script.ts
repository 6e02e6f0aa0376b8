import { parentPort, workerData } from "node:worker_threads";
import type { LanguageId } from "../../lang/language";
import { loaderOf } from "../../lang/languages";
import { serve } from "../worker";
import { disk, type NodeFiles } from "./disk";

// The script of every worker thread, driver or executor.

const port = parentPort!;
const handle = serve<NodeFiles>({
  load: await loaderOf(workerData as LanguageId),
  post: (message, transfer) => port.postMessage(message, transfer),
  fileSystem: disk,
  onUnhandledRejection: (report) => process.on("unhandledRejection", report),
});
port.on("message", handle);
