import type { CompiledProgram } from "../lang/language";
import type { Compilation } from "./compilation";
import { createMailbox, MailboxWriter } from "./mailbox";
import type { RunEvent, RunRequest, ToHub, ToWorker } from "./protocol";
import { packReply } from "./reply-bytes";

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

const PROGRESS_INTERVAL_MS = 100;

/** Runs one program on workers of its own. They live until the returned function is called, even once it has finished. */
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
  let latestProgress: RunEvent;
  let progressDue: ReturnType<typeof setTimeout> | undefined;

  const stop = (): void => {
    ended = true;
    clearTimeout(progressDue);
    for (const worker of workers.splice(0)) worker.terminate();
  };
  const emit = (event: RunEvent): void => {
    if (ended) return;
    ended = event.type === "finished";
    onEvent(event);
  };
  const emitSoon = (progress: RunEvent): void => {
    latestProgress = progress;
    progressDue ??= setTimeout(() => {
      progressDue = undefined;
      emit(latestProgress);
    }, PROGRESS_INTERVAL_MS);
  };
  const handle = (message: ToHub): void => {
    switch (message.type) {
      case "event":
        return message.event.type === "progress"
          ? emitSoon(message.event)
          : emit(message.event);
      case "loaded":
        for (let executor = 1; executor < workers.length; executor++)
          execute(executor);
        return;
      case "replace":
        workers[message.executor].terminate();
        workers[message.executor] = spawn();
        listen(message.executor);
        return execute(message.executor);
      case "route":
        return workers[message.to]?.post({
          type: "deliver",
          message: message.message,
        });
      case "reply":
        return writer?.enqueue(message.bytes);
      case "waiting":
        return writer?.readerIsWaiting();
    }
  };

  const execute = (executor: number): void => {
    const { seed, memory } = request;
    workers[executor].post({
      type: "execute",
      executor,
      program,
      seed,
      memory,
      files,
    });
  };
  const listen = (index: number): void => {
    const worker = workers[index];
    let isAlive = true;
    // A worker that has died or been replaced may still have messages on their way.
    const counts = () => !ended && isAlive && workers[index] === worker;
    worker.listen(
      (message) => counts() && handle(message),
      (reason) => {
        if (!counts()) return;
        isAlive = false;
        if (index > 0)
          return writer!.enqueue(
            packReply({ type: "died", executor: index, reason }),
          );
        emit({
          type: "finished",
          problem: {
            type: "SparkException",
            message: `The driver died: ${reason}`,
          },
        });
      },
    );
  };

  workers.forEach((_, index) => listen(index));
  void compile().then((compilation) => {
    if ("problem" in compilation)
      return emit({ type: "finished", ...compilation });
    program = compilation.program;
    const mailbox = writer?.mailbox;
    workers[0]?.post({ type: "drive", request, program, files, mailbox });
  });
  return stop;
}
