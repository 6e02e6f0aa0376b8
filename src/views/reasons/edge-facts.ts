import { sum } from "d3-array";
import type { ShuffleRecord, TaskRecord, Trace } from "../../trace/trace";
import { counted, formatBytes, listed, partitionList } from "../wording";

/** "p0 ← p0 and p1; p1 ← p2", as the tasks read them. Empty if none did. */
export function partitionsRead(
  { tasks }: Trace,
  rdd: number,
  dependency: number,
): string {
  const parents = new Map<number, number[]>();
  for (const { partitions } of tasks) {
    for (const { index, reader } of partitions) {
      const child = reader && partitions[reader.record];
      if (child?.rdd !== rdd || reader!.dependency !== dependency) continue;
      if (!parents.has(child.index)) parents.set(child.index, []);
      parents.get(child.index)!.push(index);
    }
  }
  const reads = [...parents]
    .sort(([a], [b]) => a - b)
    .map(([child, read]) => `p${child} ← ${partitionList(read)}`);
  const rest = reads.length > 6 ? ["…"] : [];
  return [...reads.slice(0, 6), ...rest].join("; ");
}

/** "8 records, 120 B", for what these tasks put in shuffle files. */
export function describeWrites(tasks: TaskRecord[]): string {
  const blocks = tasks.flatMap((task) => task.shuffleWrite?.blocks ?? []);
  const records = sum(blocks, ({ count }) => count);
  const bytes = sum(blocks, (block) => block.bytes);
  return `${counted(records, "record")}, ${formatBytes(bytes)}`;
}

export function shuffleTraffic(trace: Trace, shuffle: ShuffleRecord): string {
  const writers = trace.tasks.filter(
    ({ stage, failure }) =>
      !failure && trace.stages[stage].shuffle === shuffle.id,
  );
  if (writers.length === 0) return "nothing: no task wrote it";
  const stages = [...new Set(writers.map(({ stage }) => `stage ${stage}`))];
  const combine = shuffle.mapSideCombine ? ", after a map-side combine" : "";
  return `${describeWrites(writers)}, written by ${listed(stages)}${combine}`;
}
