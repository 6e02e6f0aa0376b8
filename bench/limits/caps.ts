import { execFile } from "node:child_process";
import { promisify } from "node:util";

export const CAPS = { seconds: 120, bytes: 10e9 };
const POLL_MS = 250;

/** Takes a step that ends what an attempt started. */
export type CleanUp = (step: () => unknown) => void;

/** One thing to try. It gives what happened, or throws. */
export interface Attempt {
  name: string;
  perform(cleanUp: CleanUp): Promise<string>;
}

export interface Result {
  passed: boolean;
  outcome: string;
  seconds: number;
  bytes: number;
}

export async function underCaps({ perform }: Attempt): Promise<Result> {
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  const steps: (() => unknown)[] = [];
  let [bytes, isOver] = [0, false];
  const watch = async (): Promise<string> => {
    while (!isOver) {
      bytes = Math.max(bytes, await memoryOfDescendants());
      if (bytes > CAPS.bytes) throw new Error("it passed the cap on memory");
      if (elapsed() > CAPS.seconds)
        throw new Error("it passed the cap on time");
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    return "";
  };
  const verdict = await Promise.race([
    perform((step) => steps.unshift(step)),
    watch(),
  ]).then(
    (outcome) => ({ passed: true, outcome }),
    (error: Error) => ({ passed: false, outcome: error.message }),
  );
  isOver = true;
  const seconds = elapsed();
  for (const step of steps) await step();
  return { ...verdict, seconds, bytes };
}

/** Resident bytes. Pages that a browser's processes share count once for each. */
async function memoryOfDescendants(): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", [
    "-Ao",
    "pid=,ppid=,rss=",
  ]);
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent: number): number =>
    rows
      .filter(([, ppid]) => ppid === parent)
      .reduce(
        (sum, [pid, , kilobytes]) => sum + kilobytes * 1024 + below(pid),
        0,
      );
  return below(process.pid);
}

/** The line of `text` that says what is wanted. */
export function lineSaying(wanted: RegExp, text: string): string {
  const line = text.split("\n").find((each) => wanted.test(each));
  if (line) return line;
  throw new Error(
    `expected ${wanted}, got ${JSON.stringify(text.slice(-300))}`,
  );
}
