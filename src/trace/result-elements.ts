import type {
  ActionRecord,
  ElementRecord,
  PartitionRecord,
  Trace,
} from "./trace";

/** The actions whose results are the last RDD's elements, in order. */
const IN_ORDER = ["collect", "take", "first"];
/** Those whose results are some of the elements of the RDD that they were called on. */
const PICKING = ["top", "takeOrdered", "min", "max", "takeSample"];

/**
 * The recorded elements behind one item of an action's result, or behind its one value.
 * Equal elements cannot be told apart in a result that picks among them, so all are given.
 */
export function elementsBehind(
  trace: Trace,
  { call, result }: ActionRecord,
  item = 0,
): number[] {
  const jobs = trace.jobs.filter(
    (job) => job.call.id === call.id && !job.purpose,
  );
  // Only take's jobs each add to the result. Other actions' earlier jobs prepare the last.
  const stages = new Set(
    (IN_ORDER.includes(call.method) ? jobs : jobs.slice(-1)).map((job) =>
      job.stages.at(-1),
    ),
  );
  const tasks = trace.tasks
    .filter(({ stage, failure }) => stages.has(stage) && !failure)
    .sort((a, b) => a.partition - b.partition);
  const last = tasks.map(({ partitions }) => partitions[0]);
  const where = (
    records: PartitionRecord[],
    keep: (element: ElementRecord) => boolean,
  ) =>
    records
      .flatMap(({ elements }) => elements.filter(keep))
      .map(({ id }) => id);
  if (!result) return where(last, () => true);

  if (IN_ORDER.includes(call.method)) {
    let place = item;
    for (const record of last) {
      if (place < record.count)
        return where([record], ({ index }) => index === place);
      place -= record.count;
    }
    return [];
  }
  // The RDD that the program called it on, unless the action has shuffled that.
  const own = tasks.flatMap(
    ({ partitions }) =>
      partitions.find(({ rdd }) => trace.rdds[rdd].call.id !== call.id) ?? [],
  );
  if ("value" in result && result.map) {
    const [key] = result.map.entries[item] ?? [];
    return where(
      call.method === "reduceByKeyLocally" ? own : last,
      (element) => element.key === key,
    );
  }
  if (!PICKING.includes(call.method)) return where(last, () => true);
  const text = "elements" in result ? result.elements[item] : result.value;
  return where(own, (element) => element.text === text);
}
