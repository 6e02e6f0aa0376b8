import { LIMITS } from "../../engine/limits";
import { collectRemarks } from "./disk-encodings";
import type { FromHubProcess, ToHubProcess } from "./hub-process";
import { runOnThreads } from "./threads";

// The script of the process that holds a run's hub and threads.

const MEMORY_INTERVAL_MS = 100;
/** Relative to the built file, dist/cli/hub.js. */
const WORKER_SCRIPT = "./worker.js";

const send = (message: FromHubProcess): void =>
  // It fails only if the command has gone, and then `disconnect` follows.
  void process.send!(message, () => {});

process.on("disconnect", () => process.exit());
process.once("message", ({ request, files }: ToHubProcess) => {
  const takeRemarks = collectRemarks();
  const watch = setInterval(() => {
    if (process.memoryUsage.rss() > LIMITS.memoryBytes) runOutOfMemory();
  }, MEMORY_INTERVAL_MS);
  const runOutOfMemory = (): void => {
    clearInterval(watch);
    send({ type: "outOfMemory" });
  };
  runOnThreads({
    script: new URL(WORKER_SCRIPT, import.meta.url),
    request,
    files,
    onOutOfMemory: runOutOfMemory,
    onEvent(event) {
      if (event.type === "finished") {
        clearInterval(watch);
        send({ type: "remarks", remarks: takeRemarks() });
      }
      send(event);
    },
  });
});
