import { Worker } from "node:worker_threads";
import { compilerOf } from "../../lang/languages";
import { tryCompiling } from "../compilation";
import { startRun, type WorkerHandle } from "../hub";
import type { RunEvent, RunRequest } from "../protocol";
import type { NodeFiles } from "./disk";

interface ThreadOptions {
  /** The built `./worker-script`. */
  script: URL;
  request: RunRequest;
  files: NodeFiles;
  onEvent(event: RunEvent): void;
  /** A thread's heap is full. To replace it and try again would only take longer. */
  onOutOfMemory(): void;
}

/** Runs a program on worker threads, which end with the process. */
export function runOnThreads(options: ThreadOptions): void {
  const { script, request, files, onEvent, onOutOfMemory } = options;
  const spawn = (): WorkerHandle<NodeFiles> => {
    const worker = new Worker(script, { workerData: request.language });
    return {
      post: (message) => worker.postMessage(message),
      terminate: () => void worker.terminate(),
      listen(onMessage, onDeath) {
        worker.on("message", onMessage);
        worker.on("error", (error: NodeJS.ErrnoException) => {
          if (error.code === "ERR_WORKER_OUT_OF_MEMORY") onOutOfMemory();
          onDeath(String(error));
        });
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
