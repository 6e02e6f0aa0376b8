import { Executor, type ExecutorLinks } from "../engine/executor/executor";
import type { ExecutorMessage, Reply } from "../engine/executor/messages";
import type { FileSystem } from "../engine/files/file-system";
import { SavedFiles } from "../engine/files/saved-files";
import { Process } from "../engine/process";
import type { SchedulerBackend } from "../engine/scheduler/backend";
import { ClassPath } from "../engine/serializer/class-path";
import { BlockManager } from "../engine/storage/block-manager";
import type { CompiledProgram, Language } from "../lang/language";
import { packReply, unpackReply } from "./reply-bytes";
import type { RunRequest } from "./protocol";

interface ExecutorSetup {
  executor: number;
  program: CompiledProgram;
  load: Language["load"];
  seed: number;
  memory?: number;
  files: FileSystem;
}

export function createExecutor(
  { executor, program, load, seed, memory, files }: ExecutorSetup,
  links: ExecutorLinks,
): Executor {
  const name = `executor-${executor}`;
  const process = new Process(seed);
  const classPath = new ClassPath(load(program, process, name), name);
  return new Executor(
    {
      executor,
      process,
      classPath,
      files: new SavedFiles(files),
      blockManager: new BlockManager(executor, classPath, memory),
    },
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
  // Messages from executors overtake the driver's, as they can between threads.
  const fromExecutors: [to: number, message: ExecutorMessage][] = [];
  let fromDriver: typeof fromExecutors = [];
  const replies: Reply[] = [];
  const links: ExecutorLinks = {
    toExecutor: (to, message) => fromExecutors.push([to, message]),
    toDriver: (reply) => replies.push(unpackReply(packReply(reply))),
  };
  const { seed, memory } = request;
  const start = (executor: number) =>
    createExecutor({ executor, program, load, seed, memory, files }, links);
  const executors = Array.from({ length: request.executors }, (_, index) =>
    start(index + 1),
  );
  return {
    executors: executors.length,
    inline: true,
    send: (to, message) => fromDriver.push([to, message]),
    receive() {
      while (replies.length === 0) {
        const [to, message] = fromExecutors.shift() ?? fromDriver.shift()!;
        executors[to - 1].handle(message);
      }
      return replies.shift()!;
    },
    replace(executor) {
      fromDriver = fromDriver.filter(([to]) => to !== executor);
      executors[executor - 1] = start(executor);
    },
  };
}
