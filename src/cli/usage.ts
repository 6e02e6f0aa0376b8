import { parseArgs, type ParseArgsConfig } from "node:util";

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

export function hasOption(args: string[], option: string): boolean {
  return args.some((arg) => arg.split("=")[0] === `--${option}`);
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
