import { perTrace } from "./per-trace";
import type { TaskRecord, Trace } from "./trace";

/**
 * Whether a task added to an accumulator while computing a partition that an earlier task, whose
 * part was merged too, had computed already. Spark then counts that partition twice.
 */
export function addsAgain(
  trace: Trace,
  task: TaskRecord,
  accumulator: number,
): boolean {
  return repeatsIn(trace).has(`${task.id} ${accumulator}`);
}

const repeatsIn = perTrace((trace) => {
  const users = new Map(
    trace.accumulators.map(({ id, variable }) => [
      id,
      callsUsing(trace, variable),
    ]),
  );
  const [computed, repeats] = [new Set<string>(), new Set<string>()];
  for (const { id, accumulators = [], partitions } of trace.tasks) {
    for (const { accumulator } of accumulators) {
      const own = partitions
        .filter(
          ({ rdd, source, count, exhausted }) =>
            !source &&
            (count > 0 || exhausted) &&
            users.get(accumulator)?.has(trace.rdds[rdd].call.id),
        )
        .map(({ rdd, index }) => `${accumulator} ${rdd} ${index}`);
      if (own.some((key) => computed.has(key)))
        repeats.add(`${id} ${accumulator}`);
      for (const key of own) computed.add(key);
    }
  }
  return repeats;
});

/** The calls whose functions carry an accumulator. If none knows it by that name, any may be it. */
function callsUsing({ closures }: Trace, variable?: string): Set<number> {
  const carrying = (name?: string) =>
    closures.filter(({ captures }) =>
      captures.some(
        (each) =>
          each.kind === "accumulator" && each.name === (name ?? each.name),
      ),
    );
  const named = carrying(variable);
  return new Set(
    (named.length > 0 ? named : carrying()).map(({ call }) => call),
  );
}
