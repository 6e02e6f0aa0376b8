import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";

/** Long enough for a driver to tell its master that the application has ended. */
const GRACE_MS = 10_000;

/** Spark could not be started. The message says why, and what to do. */
export class SetupError extends Error {}

export interface ChildOptions {
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  /** Ends the process: by asking, and then by force. */
  signal?: AbortSignal;
}

export interface Child {
  process: ChildProcessWithoutNullStreams;
  /** The exit status once its output has ended, or the signal or error code that ended it. */
  ended: Promise<number | string>;
}

/** Starts a process, with no shell. It does not outlive this one. */
export function start(
  [command, ...args]: string[],
  { env, cwd, signal }: ChildOptions = {},
): Child {
  signal?.throwIfAborted();
  const child = spawn(command, args, { env, cwd });
  let force: NodeJS.Timeout | undefined;
  const end = (): void => {
    child.kill("SIGTERM");
    force ??= setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
  };
  signal?.addEventListener("abort", end);
  process.on("exit", end);
  // That it has died shows in its status.
  child.stdin.on("error", () => {});
  const ended = new Promise<number | string>((resolve) => {
    child.on("error", ({ code }: NodeJS.ErrnoException) => resolve(`${code}`));
    child.on("close", (status, killer) => resolve(status ?? `${killer}`));
  }).finally(() => {
    clearTimeout(force);
    signal?.removeEventListener("abort", end);
    process.off("exit", end);
  });
  return { process: child, ended };
}

/** Runs a process to its end. `onLine` hears the lines of both its streams as they come. */
export async function runToEnd(
  command: string[],
  options: ChildOptions & { onLine?(line: string): void } = {},
): Promise<{ status: number | string; stdout: string; stderr: string }> {
  const { process: child, ended } = start(command, options);
  child.stdin.end();
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name]
      .setEncoding("utf8")
      .on("data", (text) => (output[name] += text));
    if (options.onLine)
      createInterface({ input: child[name] }).on("line", options.onLine);
  }
  const status = await ended;
  options.signal?.throwIfAborted();
  return { status, ...output };
}
