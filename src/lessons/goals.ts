import type { Trace } from "../trace/trace";
import type { Measure } from "./measures";

/** One condition of a challenge, as a run met it or not. */
export interface Finding {
  wanted: string;
  /** What this run did. */
  found: string;
  isMet: boolean;
}

export type Goal = (trace: Trace) => Finding;

function bound(words: string, holds: (n: number, limit: number) => boolean) {
  return ({ name, of }: Measure, limit: number): Goal =>
    (trace) => ({
      wanted: `${name}: ${limit === 0 ? "none" : words + limit}`,
      found: `this run has ${of(trace)}`,
      isMet: holds(of(trace), limit),
    });
}

export const atMost = bound("at most ", (n, limit) => n <= limit);
export const atLeast = bound("at least ", (n, limit) => n >= limit);
export const exactly = bound("", (n, limit) => n === limit);

/** A call counts only if elements went through it. */
export function keeps(method: string): Goal {
  return ({ tasks, rdds }) => {
    const isMet = tasks.some(({ partitions }) =>
      partitions.some((p) => p.count > 0 && rdds[p.rdd].call.method === method),
    );
    const found = isMet ? "it ran" : "no data went through it";
    return { wanted: `Keeps \`${method}\``, found, isMet };
  };
}
