import { Executor, type ExecutorLinks } from "../engine/executor/executor";
import type { ExecutorMessage, TaskOutcome } from "../engine/executor/messages";
import type { FileSystem } from "../engine/files/file-system";
import { SavedFiles } from "../engine/files/saved-files";
import { Process } from "../engine/process";
import type { SchedulerBackend } from "../engine/scheduler/backend";
import { ClassPath } from "../engine/serializer/class-path";
import type { CompiledProgram, Language } from "../lang/language";
import { packOutcome, unpackOutcome } from "./outcome-bytes";
import type { RunRequest } from "./protocol";

interface ExecutorSetup {
  executor: number;
  program: CompiledProgram;
  load: Language["load"];
  seed: number;
  files: FileSystem;
}

export function createExecutor(
  { executor, program, load, seed, files }: ExecutorSetup,
  links: ExecutorLinks,
): Executor {
  const name = `executor-${executor}`;
  const process = new Process(seed);
  const classPath = new ClassPath(load(program, process, name), name);
  return new Executor(
    { executor, process, classPath, files: new SavedFiles(files) },
    links,
  );
}

/** Executors that take turns on the caller's thread. They still get everything as bytes. */
export function inlineBackend(
  program: CompiledProgram,
  load: Language["load"],
  request: RunRequest,
  files: FileSystem,
): SchedulerBackend {
  // Blocks overtake tasks, so that a task never runs ahead of one that is waiting for its input.
  const transfers: [to: number, message: ExecutorMessage][] = [];
  const launches: typeof transfers = [];
  const outcomes: TaskOutcome[] = [];
  const send = (to: number, message: ExecutorMessage): void => {
    (message.type === "launchTask" ? launches : transfers).push([to, message]);
  };
  const links: ExecutorLinks = {
    toExecutor: send,
    toDriver: (outcome) => outcomes.push(unpackOutcome(packOutcome(outcome))),
  };
  const executors = Array.from({ length: request.executors }, (_, index) =>
    createExecutor(
      { executor: index + 1, program, load, seed: request.seed, files },
      links,
    ),
  );
  return {
    executors: executors.length,
    inline: true,
    send,
    receive() {
      while (outcomes.length === 0) {
        const [to, message] = transfers.shift() ?? launches.shift()!;
        executors[to - 1].handle(message);
      }
      return outcomes.shift()!;
    },
  };
}
