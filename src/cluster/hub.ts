import type { CompiledProgram } from "../lang/language";
import type { Compilation } from "./compilation";
import { createMailbox, MailboxWriter } from "./mailbox";
import type { RunEvent, RunRequest, ToHub, ToWorker } from "./protocol";

/** A Web Worker or a Node worker thread that runs `serve` from `./worker`. */
export interface WorkerHandle<Files> {
  post(message: ToWorker<Files>): void;
  listen(
    onMessage: (message: ToHub) => void,
    onDeath: (reason: string) => void,
  ): void;
  terminate(): void;
}

export interface HubOptions<Files> {
  request: RunRequest;
  files: Files;
  /** Called once the workers are starting, so that the two overlap. */
  compile(): Promise<Compilation>;
  spawn(): WorkerHandle<Files>;
  /** Without shared memory the driver cannot wait for other threads. */
  sharedMemory: boolean;
  onEvent(event: RunEvent): void;
}

/** Runs one program on workers of its own. The returned function ends it at once. */
export function startRun<Files>(options: HubOptions<Files>): () => void {
  const { request, files, compile, spawn, sharedMemory, onEvent } = options;
  const writer = sharedMemory ? new MailboxWriter(createMailbox()) : undefined;
  // The driver is worker 0, so an executor's number is its index.
  const workers = Array.from(
    { length: 1 + (writer ? request.executors : 0) },
    () => spawn(),
  );
  let ended = false;
  let program: CompiledProgram;

  const stop = (): void => {
    ended = true;
    for (const worker of workers.splice(0)) worker.terminate();
  };
  const emit = (event: RunEvent): void => {
    if (ended) return;
    if (event.type === "finished") stop();
    onEvent(event);
  };
  const handle = (message: ToHub): void => {
    switch (message.type) {
      case "event":
        return emit(message.event);
      case "loaded":
        for (let executor = 1; executor < workers.length; executor++) {
          workers[executor].post({
            type: "execute",
            executor,
            program,
            seed: request.seed,
            files,
          });
        }
        return;
      case "route":
        return workers[message.to]?.post({
          type: "deliver",
          message: message.message,
        });
      case "outcome":
        return writer?.enqueue(message.bytes);
      case "waiting":
        return writer?.readerIsWaiting();
    }
  };

  workers.forEach((worker, index) => {
    worker.listen(handle, (reason) => {
      const message = `${index === 0 ? "The driver" : `Executor ${index}`} died: ${reason}`;
      emit({ type: "finished", problem: { type: "SparkException", message } });
    });
  });
  void compile().then((compilation) => {
    if ("problem" in compilation)
      return emit({ type: "finished", ...compilation });
    program = compilation.program;
    const mailbox = writer?.mailbox;
    workers[0]?.post({ type: "drive", request, program, files, mailbox });
  });
  return stop;
}
