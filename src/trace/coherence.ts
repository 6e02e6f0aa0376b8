import { bisector } from "d3-array";
import { shufflesIn } from "./shuffles";
import type {
  BlockRecord,
  JobRecord,
  PartitionRecord,
  RddRecord,
  StageRecord,
  TaskRecord,
  Trace,
} from "./trace";

// What the views take for granted, beyond `referencesHold`. The engine's traces have it by
// construction, but a file may have been edited.

/** Above the engine's own limit. The views do something for every partition. */
const MOST_PARTITIONS = 100_000;

const isAscending = (ids: number[]): boolean =>
  ids.every((id, index) => index === 0 || ids[index - 1] < id);

const isDistinct = (ids: number[]): boolean => new Set(ids).size === ids.length;

const hasPartition = ({ partitions = 0 }: RddRecord, index: number): boolean =>
  index < partitions;

/** For a trace whose references hold. */
export function isCoherent(trace: Trace): boolean {
  const { jobs, stages, tasks, log } = trace;
  return (
    isDistinct(tasks.map(({ id }) => id)) &&
    jobs.every((job) => isDistinct(job.stages)) &&
    stages.every((stage) => isDistinct(stage.rdds)) &&
    (log !== undefined || runFits(trace))
  );
}

function runFits(trace: Trace): boolean {
  const { rdds, jobs, stages, tasks } = trace;
  const listed = jobs.flatMap((job) => job.stages);
  const tasksById = new Map(tasks.map((task) => [task.id, task]));
  return (
    listed.length === stages.length &&
    isDistinct(listed) &&
    rdds.every(({ partitions = 0 }) => partitions <= MOST_PARTITIONS) &&
    shufflesFit(trace) &&
    eventsFit(trace) &&
    jobs.every((job) => jobFits(trace, job)) &&
    stages.every((stage) => stageFits(trace, stage)) &&
    tasks.every((task) => taskFits(trace, task, tasksById))
  );
}

function shufflesFit({ rdds }: Trace): boolean {
  const shuffles = rdds.flatMap(({ dependencies, partitions }) =>
    dependencies.flatMap(({ shuffle }) =>
      shuffle ? { ...shuffle, partitions } : [],
    ),
  );
  return (
    isDistinct(shuffles.map(({ id }) => id)) &&
    shuffles.every(
      ({ partitioner, partitions = partitioner.partitions }) =>
        partitioner.partitions === partitions,
    )
  );
}

function eventsFit({ events, jobs, broadcasts, rdds }: Trace): boolean {
  const sent = new Set(broadcasts.map(({ id }) => id));
  return events.every(
    (event) =>
      (event.job ?? -1) < jobs.length &&
      (!("broadcast" in event) || sent.has(event.broadcast)) &&
      (event.type !== "checkpointed" ||
        (event.checkpoint > event.rdd &&
          rdds[event.checkpoint].dependencies.length === 0)) &&
      (!("partition" in event) ||
        hasPartition(rdds[event.rdd], event.partition)),
  );
}

function jobFits({ stages }: Trace, job: JobRecord): boolean {
  return (
    isAscending(job.stages) &&
    (job.merge?.steps ?? []).every(
      ({ part, total }) => part === undefined || total !== undefined,
    ) &&
    job.stages.every(
      (id) => (stages[id].shuffle === undefined) === (id === job.stages.at(-1)),
    )
  );
}

function stageFits(trace: Trace, stage: StageRecord): boolean {
  const { rdd, rdds, shuffle, tasks, persisted = [] } = stage;
  return (
    rdds.includes(rdd) &&
    tasks <= MOST_PARTITIONS &&
    persisted.every((each) => each.rdd < trace.rdds.length) &&
    (shuffle === undefined || shufflesIn(trace).get(shuffle)?.moved.id === rdd)
  );
}

function taskFits(
  trace: Trace,
  task: TaskRecord,
  tasksById: Map<number, TaskRecord>,
): boolean {
  const { rdd, shuffle } = trace.stages[task.stage];
  const { partition, partitions, shuffleWrite, failure } = task;
  const [own] = partitions;
  const written = shufflesIn(trace).get(shuffle ?? -1);
  return (
    hasPartition(trace.rdds[rdd], partition) &&
    (own ? own.rdd === rdd && own.index === partition : Boolean(failure)) &&
    (failure?.rdd ?? -1) < trace.rdds.length &&
    (shuffleWrite
      ? blocksFit(shuffleWrite.blocks, written?.partitioner.partitions)
      : !written || Boolean(failure)) &&
    task.accumulators?.length !== 0 &&
    (task.accumulators ?? []).every(({ accumulator }) =>
      trace.accumulators.some(({ id }) => id === accumulator),
    ) &&
    partitions.every(
      (record) =>
        hasPartition(trace.rdds[record.rdd], record.index) &&
        (record === own) === !record.reader &&
        fetchesFit(trace, record, tasksById),
    )
  );
}

function blocksFit(blocks: BlockRecord[], reducers?: number): boolean {
  const ids = blocks.map(({ reducer }) => reducer);
  return (
    reducers !== undefined && isAscending(ids) && (ids.at(-1) ?? -1) < reducers
  );
}

const byReducer = bisector((block: BlockRecord) => block.reducer);

/** Each is of a block that a task wrote for this partition, in the shuffle that it reads. */
function fetchesFit(
  { rdds, stages }: Trace,
  { rdd, index, fetches }: PartitionRecord,
  tasksById: Map<number, TaskRecord>,
): boolean {
  return fetches.every(({ dependency, mapTask }) => {
    const writer = tasksById.get(mapTask);
    const blocks = writer?.shuffleWrite?.blocks ?? [];
    return (
      blocks[byReducer.left(blocks, index)]?.reducer === index &&
      stages[writer!.stage].shuffle ===
        rdds[rdd].dependencies[dependency]?.shuffle?.id
    );
  });
}
