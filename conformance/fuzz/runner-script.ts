// The process that runs damaged programs, one after another, on files that it holds in memory.
import { drive } from "../../src/cluster/driver";
import { inlineBackend } from "../../src/cluster/executors";
import { givenFiles } from "../../src/cluster/given-files";
import type { RunEvent, RunRequest } from "../../src/cluster/protocol";
import {
  EngineError,
  isRefusal,
  isStackOverflow,
} from "../../src/engine/errors";
import { inMemory } from "../../src/engine/files/named-files";
import type { CompiledProgram, Language } from "../../src/lang/language";
import { loaderOf } from "../../src/lang/languages";
import { readFolder } from "../folder";
import { PROGRAMS_FOLDER } from "../recording";

export interface Order {
  request: RunRequest;
  program: CompiledProgram;
}

export type Answer = Extract<RunEvent, { type: "finished" }> & {
  /** The stack of an error that JavaScript threw and the program is not to blame for. */
  fault?: string;
};

const DATA = Object.entries(readFolder(PROGRAMS_FOLDER, "data")).map(
  ([name, bytes]) => inMemory({ name, bytes }),
);
const LOADERS = { ts: await loaderOf("ts"), scala: await loaderOf("scala") };
Error.stackTraceLimit = 60;

/** TypeScript runs unchecked, so JavaScript's errors are its own, unless our code met them. */
function isFault(error: unknown, { language, source }: RunRequest): boolean {
  if (!(error instanceof Error)) return false;
  // This is what Scala makes of any error of JavaScript's that it cannot place.
  if (language === "scala")
    return (
      error.message.includes("not of the type that the program declares") &&
      !/asInstanceOf|objectFile|case [^\n=]*\[/.test(source)
    );
  if (
    error instanceof EngineError ||
    isRefusal(error) ||
    isStackOverflow(error)
  )
    return false;
  // A List's `map` stands in for JavaScript's own.
  const frame = /^ +at (?!List\.map ).*:\d+:\d+\)?$/m;
  return /[\\/]src[\\/]/.test(frame.exec(String(error.stack))?.[0] ?? "");
}

async function run({ request, program }: Order): Promise<void> {
  let fault: string | undefined;
  // Every error that ends a task or the program is located.
  const load: Language["load"] = (...args) => {
    const loaded = LOADERS[request.language](...args);
    return {
      ...loaded,
      locate(error) {
        if (isFault(error, request)) fault ??= (error as Error).stack;
        return loaded.locate(error);
      },
    };
  };
  const files = givenFiles(DATA);
  await drive(request, program, {
    files,
    load,
    connect: () => inlineBackend(program, load, request, files),
    onUnhandledRejection: (report) =>
      process
        .removeAllListeners("unhandledRejection")
        .on("unhandledRejection", report),
    emit(event) {
      if (event.type === "finished")
        process.send!({ ...event, fault } satisfies Answer);
    },
  });
}

process.on("message", (order: Order) =>
  run(order).catch((error: Error) =>
    process.send!({ type: "finished", fault: error.stack } satisfies Answer),
  ),
);
process.send!("ready");
