import { Worker } from "node:worker_threads";
import { compilerOf } from "../../lang/languages";
import { tryCompiling } from "../compilation";
import { startRun, type WorkerHandle } from "../hub";
import type { RunEvent, RunRequest } from "../protocol";
import type { NodeFiles } from "./disk";

/** Runs a program on worker threads. `script` is the built `./worker-script`. */
export function runOnThreads(
  script: URL,
  request: RunRequest,
  files: NodeFiles,
  onEvent: (event: RunEvent) => void,
): void {
  const spawn = (): WorkerHandle<NodeFiles> => {
    const worker = new Worker(script, { workerData: request.language });
    return {
      post: (message) => worker.postMessage(message),
      terminate: () => void worker.terminate(),
      listen(onMessage, onDeath) {
        worker.on("message", onMessage);
        worker.on("error", (error) => onDeath(String(error)));
        worker.on("exit", (status) =>
          onDeath(`its thread exited with status ${status}`),
        );
      },
    };
  };
  const compile = async () =>
    tryCompiling(await compilerOf(request.language), request.source);
  startRun({ request, files, compile, spawn, sharedMemory: true, onEvent });
}
