import { sum } from "d3-array";
import type { Trace } from "../../trace/trace";

/** A rerun that takes longer is stopped, and a program that took longer is not rerun. */
export const PATIENCE_MS = 5000;
const MOST = { tasks: 400, records: 100_000, rdds: 1000, characters: 20_000 };

/** Whether the last run was small and quick enough to repeat at every pause in the typing. */
export function isWorthRerunning(
  { trace, output }: { trace?: Trace; output: string },
  milliseconds: number,
): boolean {
  const { tasks = [], rdds = [] } = trace ?? {};
  return (
    milliseconds <= PATIENCE_MS &&
    output.length <= MOST.characters &&
    rdds.length <= MOST.rdds &&
    tasks.length <= MOST.tasks &&
    sum(tasks, ({ partitions }) => sum(partitions, ({ count }) => count)) <=
      MOST.records
  );
}
