import { groupsThatOnlyReduce, type Fold } from "./group-folds";
import { historyOf } from "./history";
import { perTrace } from "./per-trace";
import { relationsOf } from "./relations";
import { isSampling } from "./report";
import { RunIndex } from "./run-index";
import type { BlockRecord, Call, RddRecord } from "./trace";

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

export function isSkewed(
  records: number,
  total: number,
  partitions: number,
): boolean {
  const limit = Math.min(SKEW.share, SKEW.times / partitions) * total;
  return partitions > 1 && records >= Math.max(SKEW.leastRecords, limit);
}

export const adviceFor = perTrace((trace): Advice[] => {
  const run = new RunIndex(trace);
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

/** The last RDD of each chain that was computed in full more than once, which is the one to cache. */
function* computedAgain(run: RunIndex): Generator<Advice> {
  const { rdds, jobs, tasks } = run.trace;
  const { jobOfStage } = relationsOf(run.trace);
  const users = rdds.map(() => new Set<number>());
  const computed = rdds.map(() => new Map<number, number>());
  for (const task of tasks) {
    // Making lost output again is no fault of the program's.
    if (task.failure || historyOf(run.trace).repeatOf(task) === "rerun")
      continue;
    for (const { rdd, index, source, exhausted } of task.partitions) {
      if (source || !exhausted) continue;
      users[rdd].add(jobOfStage.get(task.stage)!.id);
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

function* skews(run: RunIndex): Generator<Advice> {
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
    if (isSkewed(records, total, partitions))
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
function* droppedPartitioners(run: RunIndex): Generator<Advice> {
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
