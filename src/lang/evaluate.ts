import type { Position } from "../trace/trace";
import type { CompiledProgram } from "./language";

interface Evaluated<T> {
  value: T;
  /** The innermost place in the program on an error's stack. */
  locate(error: unknown): Position | undefined;
}

/** Evaluates a program's code under a script name of its own, by which its stack frames are found. */
export function evaluate<T>(
  { code, mappings }: CompiledProgram,
  name: string,
): Evaluated<T> {
  const script = `shuffleboard-${name}.js`;
  const value = (0, eval)(`${code}\n//# sourceURL=${script}`) as T;
  const frame = new RegExp(`${script}:(\\d+):(\\d+)`);

  const locate = (error: unknown): Position | undefined => {
    const match =
      error instanceof Error ? frame.exec(String(error.stack)) : null;
    if (!match) return undefined;
    const earlierLines = code.split(
      /\r\n|[\n\r\u2028\u2029]/g,
      Number(match[1]) - 1,
    );
    const offset = earlierLines.reduce(
      (sum, line) => sum + line.length + 1,
      Number(match[2]) - 1,
    );
    let run = 0;
    while (mappings[run + 3] <= offset) run += 3;
    return mappings[run] <= offset
      ? { line: mappings[run + 1], column: mappings[run + 2] }
      : undefined;
  };
  return { value, locate };
}
