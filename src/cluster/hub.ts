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
  spawn(): WorkerHandle<Files>;
  /** Without shared memory the driver cannot wait for other threads. */
  sharedMemory: boolean;
  onEvent(event: RunEvent): void;
}

/** Runs one program on workers of its own. The returned function ends it at once. */
export function startRun<Files>(options: HubOptions<Files>): () => void {
  const { request, files, spawn, sharedMemory, onEvent } = options;
  const writer = sharedMemory ? new MailboxWriter(createMailbox()) : undefined;
  // The driver is worker 0, so an executor's number is its index.
  const workers = Array.from(
    { length: 1 + (writer ? request.executors : 0) },
    () => spawn(),
  );
  let ended = false;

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
      case "compiled":
        for (let executor = 1; executor < workers.length; executor++) {
          workers[executor].post({
            type: "execute",
            executor,
            program: message.program,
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
  workers[0].post({ type: "drive", request, files, mailbox: writer?.mailbox });
  return stop;
}
