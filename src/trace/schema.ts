import * as v from "valibot";
import type { Problem } from "./problem";
import { TRACE_VERSION, type Trace } from "./trace";

// A trace is made next to a stranger's code, so its shape and its references are checked.

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const position = v.object({ line: count, column: count });
const call = v.object({ ...position.entries, id: count, method: v.string() });

const partitioner = v.object({
  kind: v.picklist(["hash", "range", "custom"]),
  partitions: v.number(),
  bounds: v.optional(v.array(v.string())),
});

const rdd = v.object({
  id: count,
  className: v.string(),
  call,
  variable: v.optional(v.string()),
  partitions: v.optional(count),
  partitioner: v.optional(partitioner),
  dependencies: v.array(
    v.object({
      parent: count,
      shuffle: v.optional(
        v.object({ id: count, partitioner, mapSideCombine: v.boolean() }),
      ),
    }),
  ),
});

const elements = v.array(
  v.object({
    id: count,
    index: count,
    text: v.string(),
    key: v.optional(v.string()),
    from: v.array(count),
    followed: v.optional(v.boolean()),
    hash: v.optional(v.number()),
  }),
);

export const taskSchema = v.object({
  id: count,
  stage: count,
  partition: count,
  executor: count,
  milliseconds: v.number(),
  shuffleRecordsRead: count,
  partitions: v.array(
    v.object({
      rdd: count,
      index: count,
      reader: v.optional(v.object({ record: count, dependency: count })),
      count,
      exhausted: v.boolean(),
      rereads: v.optional(count),
      elements,
      fetches: v.array(
        v.object({ dependency: count, mapTask: count, records: count }),
      ),
    }),
  ),
  shuffleWrite: v.optional(
    v.object({
      blocks: v.array(
        v.object({ reducer: count, count, bytes: count, elements }),
      ),
    }),
  ),
  failure: v.optional(
    v.object({
      type: v.string(),
      message: v.string(),
      position: v.optional(position),
      rdd: v.optional(count),
      element: v.optional(v.string()),
    }),
  ),
});

const stage = v.object({
  id: count,
  rdd: count,
  rdds: v.array(count),
  shuffle: v.optional(count),
  tasks: count,
  status: v.picklist(["done", "skipped", "failed", "pending"]),
});

const result = v.union([
  v.object({ count, elements: v.array(v.string()) }),
  v.object({ value: v.string() }),
]);

export const traceSchema: v.GenericSchema<unknown, Trace> = v.object({
  version: v.literal(TRACE_VERSION),
  executors: v.pipe(count, v.minValue(1), v.maxValue(64)),
  inline: v.boolean(),
  rdds: v.array(rdd),
  actions: v.array(v.object({ call, result: v.nullable(result) })),
  jobs: v.array(v.object({ id: count, call, stages: v.array(count) })),
  stages: v.array(stage),
  tasks: v.array(taskSchema),
});

export const problemSchema: v.GenericSchema<unknown, Problem> = v.object({
  type: v.string(),
  message: v.string(),
  position: v.optional(position),
  advice: v.optional(v.string()),
  task: v.optional(
    v.object({
      stage: count,
      partition: count,
      executor: count,
      operation: v.string(),
      cause: v.string(),
      element: v.optional(v.string()),
    }),
  ),
});

/** Ids are indexes, and every link points backward, so following links always ends. */
export function referencesHold({
  rdds,
  jobs,
  stages,
  tasks,
  executors,
}: Trace): boolean {
  const isRdd = (id: number) => id < rdds.length;
  const isStage = (id: number) => id < stages.length;
  return (
    [rdds, jobs, stages].every((list) =>
      list.every(({ id }, index) => id === index),
    ) &&
    rdds.every(({ id, dependencies }) =>
      dependencies.every(({ parent }) => parent < id),
    ) &&
    jobs.every((job) => job.stages.every(isStage)) &&
    stages.every((each) => isRdd(each.rdd) && each.rdds.every(isRdd)) &&
    tasks.every(
      (each) =>
        isStage(each.stage) &&
        each.executor >= 1 &&
        each.executor <= executors &&
        each.partitions.every(
          (part, index) =>
            isRdd(part.rdd) && (part.reader?.record ?? -1) < index,
        ),
    )
  );
}
