import type { Position } from "../trace/trace";
import type { Process } from "../engine/process";
import type { ProgramCode, Site } from "../engine/serializer/closure";
import type { SparkContext } from "../engine/spark-context";

/** What a compiler makes. It is plain data: the driver sends it to every executor. */
export interface CompiledProgram {
  language: LanguageId;
  /** JavaScript for a function of the language's hooks and globals, giving a `Module`. */
  code: string;
  sites: Site[];
  /** The places in the source that the code refers to by number. */
  positions: Position[];
  /** Ascending runs of [offset in `code`, line, column], for reading stack traces. */
  mappings: number[];
}

/** A top-level value as a shell would print it, and the line that made it. */
export interface EchoedValue {
  line: number;
  text: string;
}

/** A compiled program, loaded in one process. Executors never call `run`. */
export interface LoadedProgram extends ProgramCode {
  run(
    context: SparkContext,
    onValue?: (value: EchoedValue) => void,
  ): Promise<void>;
  /** Where the API call now being made is. */
  callPosition(): Position;
}

export interface Language {
  /** Throws an EngineError, with a position, for a program that it refuses. */
  compile(source: string): CompiledProgram;
  /** `name` is the process's, and tells its stack frames from others'. */
  load(program: CompiledProgram, process: Process, name: string): LoadedProgram;
}

export type LanguageId = "ts" | "scala";
