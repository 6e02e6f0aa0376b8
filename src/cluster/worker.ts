import { toProblem } from "../engine/errors";
import type { Executor } from "../engine/executor/executor";
import type { FileSystem } from "../engine/files/file-system";
import type { SchedulerBackend } from "../engine/scheduler/backend";
import type { Language } from "../lang/language";
import { drive } from "./driver";
import { createExecutor, inlineBackend } from "./executors";
import { readMailbox } from "./mailbox";
import { packReply, unpackReply } from "./reply-bytes";
import type { ToHub, ToWorker } from "./protocol";

export interface WorkerHost<Files> {
  load: Language["load"];
  post(message: ToHub, transfer?: ArrayBuffer[]): void;
  fileSystem(files: Files): FileSystem;
  /** Reports promises that the program rejected and never handled. */
  onUnhandledRejection(report: (reason: unknown) => void): void;
}

/** A worker's message handler. Its first message makes it the driver or an executor. */
export function serve<Files>(
  host: WorkerHost<Files>,
): (message: ToWorker<Files>) => void {
  // Deep enough to reach the program's own frame from inside the engine.
  Error.stackTraceLimit = 60;
  const { load } = host;
  let executor: Executor | undefined;

  return (message) => {
    if (message.type === "deliver") return executor?.handle(message.message);
    const files = host.fileSystem(message.files);
    if (message.type === "execute") {
      executor = createExecutor(
        { ...message, load, files },
        {
          toExecutor: (to, sent) =>
            host.post({ type: "route", to, message: sent }),
          toDriver(reply) {
            const bytes = packReply(reply);
            host.post({ type: "reply", bytes }, [bytes.buffer]);
          },
        },
      );
      return;
    }
    const { request, program, mailbox } = message;
    drive(request, program, {
      files,
      load,
      emit: (event) => host.post({ type: "event", event }),
      onUnhandledRejection: host.onUnhandledRejection,
      connect: () =>
        mailbox
          ? workerBackend(request.executors, mailbox, host.post)
          : inlineBackend(program, load, request, files),
    }).catch((error: unknown) => {
      // A record that cannot be made or sent must still end the run.
      const problem = toProblem(error, undefined);
      host.post({ type: "event", event: { type: "finished", problem } });
    });
  };
}

function workerBackend(
  executors: number,
  mailbox: SharedArrayBuffer,
  post: (message: ToHub) => void,
): SchedulerBackend {
  post({ type: "loaded" });
  return {
    executors,
    inline: false,
    send: (to, message) => post({ type: "route", to, message }),
    replace: (executor) => post({ type: "replace", executor }),
    receive: () =>
      unpackReply(readMailbox(mailbox, () => post({ type: "waiting" }))),
  };
}
