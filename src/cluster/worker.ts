import type { Executor } from "../engine/executor/executor";
import type { FileSystem } from "../engine/files/file-system";
import type { SchedulerBackend } from "../engine/scheduler/backend";
import type { CompiledProgram } from "../lang/language";
import { drive } from "./driver";
import { createExecutor, inlineBackend } from "./executors";
import { readMailbox } from "./mailbox";
import { packOutcome, unpackOutcome } from "./outcome-bytes";
import type { ToHub, ToWorker } from "./protocol";

export interface WorkerHost<Files> {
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
  let executor: Executor | undefined;

  return (message) => {
    if (message.type === "deliver") return executor?.handle(message.message);
    const files = host.fileSystem(message.files);
    if (message.type === "execute") {
      executor = createExecutor(
        { ...message, files },
        {
          toExecutor: (to, sent) =>
            host.post({ type: "route", to, message: sent }),
          toDriver(outcome) {
            const bytes = packOutcome(outcome);
            host.post({ type: "outcome", bytes }, [bytes.buffer]);
          },
        },
      );
      return;
    }
    const { request, mailbox } = message;
    void drive(request, {
      files,
      emit: (event) => host.post({ type: "event", event }),
      onUnhandledRejection: host.onUnhandledRejection,
      connect: (program) =>
        mailbox
          ? workerBackend(program, request.executors, mailbox, host.post)
          : inlineBackend(program, request, files),
    });
  };
}

function workerBackend(
  program: CompiledProgram,
  executors: number,
  mailbox: SharedArrayBuffer,
  post: (message: ToHub) => void,
): SchedulerBackend {
  post({ type: "compiled", program });
  return {
    executors,
    inline: false,
    send: (to, message) => post({ type: "route", to, message }),
    receive: () =>
      unpackOutcome(readMailbox(mailbox, () => post({ type: "waiting" }))),
  };
}
