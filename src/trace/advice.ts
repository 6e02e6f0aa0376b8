import { timesComputed } from "./partition-lineage";
import { recordsWritten } from "./report";
import type {
  Call,
  PartitionRecord,
  RddRecord,
  TaskRecord,
  Trace,
} from "./trace";

/** Something that the run's own numbers suggest changing, at the call to change. */
export type Advice = { call: Call } & (
  | { kind: "groupThenReduce"; reducer: Call; shuffled: number; atMost: number }
  | { kind: "computedAgain"; rdd: number; times: number; jobs: number[] }
  | {
      kind: "skew";
      shuffle: number;
      partition: number;
      records: number;
      total: number;
      partitions: number;
    }
  | { kind: "droppedPartitioner"; shuffler: Call; shuffled: number }
);

/** A partition is skewed if it has this many times its share, or nearly everything, and is not tiny. */
const SKEW = { times: 2.5, share: 0.85, leastRecords: 8 };
const NUMBER = /^-?\d+(\.\d+)?([eE][-+]?\d+)?$/;

export function adviceFor(trace: Trace): Advice[] {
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
}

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

  /** Each shuffle that ran, with the RDD that reads it and the one that it moves. */
  *shuffles() {
    for (const reader of this.trace.rdds) {
      for (const { parent, shuffle } of reader.dependencies) {
        if (shuffle && this.written.has(shuffle.id))
          yield { reader, shuffle, moved: this.trace.rdds[parent] };
      }
    }
  }
}

/** Each group went straight into one number, and combining first would have sent fewer records. */
function* groupsThatOnlyReduce(run: Run): Generator<Advice> {
  for (const { reader, shuffle } of run.shuffles()) {
    const [next, ...others] = run.children[reader.id];
    if (
      !/^groupBy(Key)?$/.test(reader.call.method) ||
      others.length > 0 ||
      !/^map(Values)?$/.test(next?.call.method ?? "")
    )
      continue;
    const made = run.records[next.id].flatMap(({ elements }) => elements);
    const isNumber = ({ text, key }: (typeof made)[0]) =>
      NUMBER.test(key === undefined ? text : text.slice(key.length + 2, -1));
    const groups = new Map(
      run.records[reader.id]
        .filter(({ exhausted }) => exhausted)
        .map(({ index, count }) => [index, count]),
    );
    const blocks = run
      .writers(shuffle.id)
      .flatMap((task) => task.shuffleWrite!.blocks);
    // Combined, a block has at most one record for each of its reducer's keys.
    const atMost = blocks.reduce(
      (sum, { reducer, count }) =>
        sum + Math.min(count, groups.get(reducer) ?? count),
      0,
    );
    const distinct = blocks.every(
      ({ elements, count }) => elements.length === count,
    )
      ? blocks.reduce(
          (sum, { elements }) =>
            sum + new Set(elements.map(({ key }) => key)).size,
          0,
        )
      : atMost;
    const shuffled = run.shuffled(shuffle.id);
    if (made.length > 0 && made.every(isNumber) && distinct < shuffled)
      yield {
        kind: "groupThenReduce",
        call: reader.call,
        reducer: next.call,
        shuffled,
        atMost: distinct,
      };
  }
}

/** The last RDD of each chain that several jobs computed in full, which is the one to cache. */
function* computedAgain(run: Run): Generator<Advice> {
  const { rdds, jobs, tasks } = run.trace;
  const jobOf = new Map(
    jobs.flatMap(({ id, stages }) => stages.map((stage) => [stage, id])),
  );
  const users = rdds.map(() => new Set<number>());
  for (const { partitions, stage } of tasks)
    for (const { rdd, source } of partitions)
      if (!source) users[rdd].add(jobOf.get(stage)!);
  const times = timesComputed(run.trace).map((counts, id) =>
    counts.size === rdds[id].partitions ? Math.min(...counts.values()) : 0,
  );
  // The program cannot reach the RDDs inside an operation, so it could not cache those.
  const actions = new Set(run.trace.actions.map(({ call }) => call.id));
  const lastOfCall = new Map(rdds.map(({ id, call }) => [call.id, id]));
  const isHeld = ({ id, call }: RddRecord) =>
    !actions.has(call.id) &&
    (lastOfCall.get(call.id) === id || call.method === "randomSplit");
  const isRepeated = (rdd: RddRecord) =>
    isHeld(rdd) &&
    times[rdd.id] > 1 &&
    times[rdd.id] < Infinity &&
    users[rdd.id].size > 1;
  for (const rdd of rdds.filter(isRepeated)) {
    const hasRepeatedChild = run.children[rdd.id]
      .map(({ call }) => rdds[lastOfCall.get(call.id)!])
      .some((child) => isRepeated(child) && times[child.id] >= times[rdd.id]);
    // A driver's collection costs nothing to compute, and a persisted RDD was lost or evicted.
    if (
      hasRepeatedChild ||
      rdd.storageLevel ||
      rdd.className === "ParallelCollectionRDD"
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
  for (const { reader, shuffle } of run.shuffles()) {
    const sizes = new Map<number, number>();
    for (const { reducer, count } of run
      .writers(shuffle.id)
      .flatMap((task) => task.shuffleWrite!.blocks))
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
        call: reader.call,
        shuffle: shuffle.id,
        partition,
        records,
        total,
        partitions,
      };
  }
}

/** A `map` left every recorded key as it was, and the next shuffle put them back where they were. */
function* droppedPartitioners(run: Run): Generator<Advice> {
  const { rdds } = run.trace;
  for (const { reader, shuffle, moved } of run.shuffles()) {
    let map = moved;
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
        shuffler: reader.call,
        shuffled: run.shuffled(shuffle.id),
      };
    }
  }
}
