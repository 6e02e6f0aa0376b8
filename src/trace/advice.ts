import { foldOf, numberIn, type Fold } from "./group-folds";
import { historyOf } from "./history";
import { isSampling, recordsWritten } from "./report";
import { perTrace } from "./per-trace";
import { shufflesIn, type Shuffle } from "./shuffles";
import type {
  BlockRecord,
  Call,
  PartitionRecord,
  RddRecord,
  TaskRecord,
  Trace,
} from "./trace";

/** Something that the run's own numbers suggest changing, at the call to change. */
export type Advice = { call: Call } & (
  | {
      kind: "groupThenReduce";
      shuffle: number;
      reducer: Call;
      shuffled: number;
      atMost: number;
      /** What each group became, if the record shows it. */
      fold?: Fold;
    }
  | { kind: "computedAgain"; rdd: number; times: number; jobs: number[] }
  | {
      kind: "skew";
      shuffle: number;
      partition: number;
      records: number;
      total: number;
      partitions: number;
      /** A key that has most of the partition's recorded records. */
      hotKey?: { key: string; seen: number; among: number };
    }
  | {
      kind: "droppedPartitioner";
      shuffle: number;
      shuffler: Call;
      shuffled: number;
    }
);

/** A partition is skewed if it has this many times its share, or nearly everything, and is not tiny. */
const SKEW = { times: 2.5, share: 0.85, leastRecords: 8 };

export const adviceFor = perTrace((trace): Advice[] => {
  const run = new Run(trace);
  const all = [
    ...groupsThatOnlyReduce(run),
    ...computedAgain(run),
    ...skews(run),
    ...droppedPartitioners(run),
  ];
  // A loop makes the same call many times.
  const once = new Map(
    all
      .toReversed()
      .map((advice) => [
        `${advice.kind} ${advice.call.line} ${advice.call.column}`,
        advice,
      ]),
  );
  return [...once.values()].sort((a, b) => a.call.id - b.call.id);
});

class Run {
  readonly children: RddRecord[][];
  readonly records: PartitionRecord[][];
  /** By shuffle: one task for each map partition that was written. */
  private readonly written = new Map<number, Map<number, TaskRecord>>();

  constructor(readonly trace: Trace) {
    this.children = trace.rdds.map(() => []);
    this.records = trace.rdds.map(() => []);
    for (const rdd of trace.rdds)
      for (const { parent } of rdd.dependencies)
        this.children[parent].push(rdd);
    for (const task of trace.tasks.filter(({ failure }) => !failure)) {
      for (const record of task.partitions)
        this.records[record.rdd].push(record);
      const { shuffle } = trace.stages[task.stage];
      if (shuffle !== undefined)
        this.written.set(
          shuffle,
          (this.written.get(shuffle) ?? new Map<number, TaskRecord>()).set(
            task.partition,
            task,
          ),
        );
    }
  }

  writers(shuffle: number): TaskRecord[] {
    return [...(this.written.get(shuffle)?.values() ?? [])];
  }

  shuffled(shuffle: number): number {
    return this.writers(shuffle).reduce(
      (sum, task) => sum + recordsWritten(task),
      0,
    );
  }

  blocks(shuffle: number): BlockRecord[] {
    return this.writers(shuffle).flatMap((task) => task.shuffleWrite!.blocks);
  }

  /** Each shuffle that was written in full. */
  shuffles(): Shuffle[] {
    return [...shufflesIn(this.trace).values()].filter(
      ({ id, moved }) => this.written.get(id)?.size === moved.partitions,
    );
  }
}

/** Each group went straight into one number, and combining first would have sent fewer records. */
function* groupsThatOnlyReduce(run: Run): Generator<Advice> {
  for (const { reader, id } of run.shuffles()) {
    const [next, ...others] = run.children[reader.id];
    if (
      !/^groupBy(Key)?$/.test(reader.call.method) ||
      others.length > 0 ||
      run.trace.stages.some(({ rdd }) => rdd === reader.id) ||
      !/^map(Values)?$/.test(next?.call.method ?? "")
    )
      continue;
    const made = run.records[next.id].flatMap(({ elements }) => elements);
    if (made.length === 0 || made.map(numberIn).some(Number.isNaN)) continue;

    const blocks = run.blocks(id);
    const isWhole = blocks.every(
      ({ elements, count }) => elements.length === count,
    );
    const groups = new Map(
      run.records[reader.id]
        .filter(({ exhausted }) => exhausted)
        .map(({ index, count }) => [index, count]),
    );
    // Combined, a block has one record for each of its keys, which are among its reducer's.
    const combined = ({ reducer, count, elements }: BlockRecord) =>
      isWhole
        ? new Set(elements.map(({ key }) => key)).size
        : Math.min(count, groups.get(reducer) ?? count);
    const atMost = blocks.reduce((sum, block) => sum + combined(block), 0);
    const shuffled = run.shuffled(id);
    if (atMost >= shuffled) continue;

    const values = new Map<string | undefined, number[]>();
    for (const element of blocks.flatMap(({ elements }) => elements)) {
      if (!values.has(element.key)) values.set(element.key, []);
      values.get(element.key)!.push(numberIn(element));
    }
    const isKnown = isWhole && made.every(({ key }) => values.has(key));
    const fold = isKnown
      ? foldOf(
          made.map((element) => ({
            values: values.get(element.key)!,
            result: numberIn(element),
          })),
        )
      : undefined;
    // Numbers went in, and what came out is no fold that we know: a median, perhaps.
    if (isKnown && !fold && ![...values.values()].flat().some(Number.isNaN))
      continue;
    yield {
      kind: "groupThenReduce",
      call: reader.call,
      shuffle: id,
      reducer: next.call,
      shuffled,
      atMost,
      fold,
    };
  }
}

/** The last RDD of each chain that was computed in full more than once, which is the one to cache. */
function* computedAgain(run: Run): Generator<Advice> {
  const { rdds, jobs, tasks } = run.trace;
  const jobOf = new Map(
    jobs.flatMap(({ id, stages }) => stages.map((stage) => [stage, id])),
  );
  const users = rdds.map(() => new Set<number>());
  const computed = rdds.map(() => new Map<number, number>());
  for (const task of tasks) {
    // Making lost output again is no fault of the program's.
    if (task.failure || historyOf(run.trace).repeatOf(task) === "rerun")
      continue;
    for (const { rdd, index, source, exhausted } of task.partitions) {
      if (source || !exhausted) continue;
      users[rdd].add(jobOf.get(task.stage)!);
      computed[rdd].set(index, (computed[rdd].get(index) ?? 0) + 1);
    }
  }
  const times = computed.map((counts, id) =>
    counts.size > 0 && counts.size === rdds[id].partitions
      ? Math.min(...counts.values())
      : 0,
  );
  // The program cannot reach the RDDs inside an operation, so it could not cache those.
  const actions = new Set(run.trace.actions.map(({ call }) => call.id));
  const lastOfCall = new Map(rdds.map(({ id, call }) => [call.id, id]));
  const isHeld = ({ id, call }: RddRecord) =>
    !actions.has(call.id) &&
    (lastOfCall.get(call.id) === id || call.method === "randomSplit");
  const isRepeated = (rdd: RddRecord) => isHeld(rdd) && times[rdd.id] > 1;
  for (const rdd of rdds.filter(isRepeated)) {
    const hasRepeatedChild = run.children[rdd.id]
      .map(({ call }) => rdds[lastOfCall.get(call.id)!])
      .some((child) => isRepeated(child) && times[child.id] >= times[rdd.id]);
    // A sort straight after a shuffle repeats only the reading of its files.
    const isOnlyReadAgain =
      times[rdd.id] === 2 &&
      rdd.className === "ShuffledRDD" &&
      [...users[rdd.id]].some((job) => isSampling(jobs[job]));
    // A driver's collection costs nothing to compute, and a persisted RDD was lost or evicted.
    if (
      hasRepeatedChild ||
      isOnlyReadAgain ||
      rdd.storageLevel ||
      rdd.className === "ParallelCollectionRDD" ||
      rdd.call.method === "range"
    )
      continue;
    yield {
      kind: "computedAgain",
      call: rdd.call,
      rdd: rdd.id,
      times: times[rdd.id],
      jobs: [...users[rdd.id]],
    };
  }
}

function* skews(run: Run): Generator<Advice> {
  for (const shuffle of run.shuffles()) {
    const blocks = run.blocks(shuffle.id);
    const sizes = new Map<number, number>();
    for (const { reducer, count } of blocks)
      sizes.set(reducer, (sizes.get(reducer) ?? 0) + count);
    const [partition, records] = [...sizes].reduce(
      (largest, next) => (next[1] > largest[1] ? next : largest),
      [0, 0],
    );
    const [total, { partitions }] = [
      run.shuffled(shuffle.id),
      shuffle.partitioner,
    ];
    const isSkewed =
      records >= Math.min(SKEW.share, SKEW.times / partitions) * total;
    if (partitions > 1 && records >= SKEW.leastRecords && isSkewed)
      yield {
        kind: "skew",
        call: shuffle.reader.call,
        hotKey: hotKeyOf(blocks.filter(({ reducer }) => reducer === partition)),
        shuffle: shuffle.id,
        partition,
        records,
        total,
        partitions,
      };
  }
}

function hotKeyOf(blocks: BlockRecord[]) {
  const keys = blocks.flatMap(({ elements }) => elements.map(({ key }) => key));
  const counts = new Map<string | undefined, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const [key, seen = 0] =
    [...counts].find(([, count]) => count > keys.length / 2) ?? [];
  return key === undefined ? undefined : { key, seen, among: keys.length };
}

/** A `map` left every recorded key as it was, and the next shuffle put them back where they were. */
function* droppedPartitioners(run: Run): Generator<Advice> {
  const { rdds } = run.trace;
  for (const shuffle of run.shuffles()) {
    let map = shuffle.moved;
    while (/^(filter|mapValues|flatMapValues)$/.test(map.call.method))
      map = rdds[map.dependencies[0].parent];
    if (map.call.method !== "map" || map.dependencies.length === 0) continue;
    const before = rdds[map.dependencies[0].parent];
    if (
      !before.partitioner ||
      shuffle.partitioner.kind === "range" ||
      JSON.stringify(before.partitioner) !== JSON.stringify(shuffle.partitioner)
    )
      continue;
    const keys = new Map(
      run.records[before.id].flatMap(({ elements }) =>
        elements.map(({ id, key }) => [id, key]),
      ),
    );
    const made = run.records[map.id]
      .flatMap(({ elements }) => elements)
      .filter(({ from }) => keys.has(from[0]));
    const stayed = run
      .writers(shuffle.id)
      .every(({ partition, shuffleWrite }) =>
        shuffleWrite!.blocks.every(({ reducer }) => reducer === partition),
      );
    if (
      made.length > 0 &&
      stayed &&
      made.every(({ key, from }) => key === keys.get(from[0]))
    ) {
      yield {
        kind: "droppedPartitioner",
        call: map.call,
        shuffle: shuffle.id,
        shuffler: shuffle.reader.call,
        shuffled: run.shuffled(shuffle.id),
      };
    }
  }
}
