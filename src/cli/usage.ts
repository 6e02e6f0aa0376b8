import { parseArgs, type ParseArgsConfig } from "node:util";

export const USAGE = `Usage:
  shuffleboard [serve] [--port N] [--host H]   serve the playground and print its URL
  shuffleboard run FILE [options]              run a .ts, .js or .scala program
  shuffleboard link FILE [--base URL]          print a link that opens the program

Options of run:
  --executors N      executor threads, 1 to 8 (default 2)
  --parallelism N    the default parallelism, as local[N] gives it (default 2)
  --file NAME=PATH   make the file or folder PATH readable as NAME; may repeat
  --echo             also print each top-level value of a Scala program, as spark-shell does
  --report OUT       write the jobs and their stages to OUT, as JSON
  --seed N           what Math.random draws from (default 0)

Exit status: 0 done, 1 the program failed or was refused, 2 wrong usage.`;

export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<O extends Options> = ReturnType<
  typeof parseArgs<{ options: O; allowPositionals: true }>
>;

export function parseOptions<O extends Options>(
  args: string[],
  options: O,
): Parsed<O> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(
      (error as Error).message.replace(/\. To specify a positional.*/s, ""),
    );
  }
}

export function wholeNumber(
  option: string,
  text: string,
  least: number,
  most: number,
): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new UsageError(
    `--${option} takes a whole number from ${least} to ${most}, not "${text}"`,
  );
}

/** Why a file could not be opened, in plain words. */
export function reasonFor(error: unknown): string {
  const reasons: Record<string, string> = {
    ENOENT: "no such file or folder",
    EISDIR: "it is a folder",
    EACCES: "permission denied",
  };
  return (
    reasons[(error as NodeJS.ErrnoException).code ?? ""] ??
    (error as Error).message
  );
}
