import * as v from "valibot";
import {
  count,
  jobFacts,
  logSchema,
  rddFacts,
  stageFacts,
  taskFacts,
} from "./logged-schema";
import type { Problem } from "./problem";
import { TRACE_VERSION, type Trace } from "./trace";

// A trace is made next to a stranger's code, so its shape is checked, and then its `references`.

const position = v.object({ line: count, column: count });
const call = v.object({
  ...position.entries,
  id: count,
  method: v.string(),
  file: v.optional(v.string()),
});

const partitioner = v.object({
  kind: v.picklist(["hash", "range", "custom"]),
  partitions: v.number(),
  bounds: v.optional(v.array(v.string())),
  descending: v.optional(v.boolean()),
  name: v.optional(v.string()),
});

const rdd = v.object({
  id: count,
  className: v.string(),
  call,
  variable: v.optional(v.string()),
  partitions: v.optional(count),
  partitioner: v.optional(partitioner),
  storageLevel: v.optional(v.string()),
  logged: v.optional(rddFacts),
  dependencies: v.array(
    v.object({
      parent: count,
      logged: v.optional(v.picklist(["wide", "unknown"])),
      shuffle: v.optional(
        v.object({
          id: count,
          partitioner,
          mapSideCombine: v.boolean(),
          zero: v.optional(v.string()),
        }),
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
    only: v.optional(v.array(count)),
    printed: v.optional(count),
    printedAfter: v.optional(count),
    followed: v.optional(v.boolean()),
    hash: v.optional(v.number()),
  }),
);

export const taskSchema = v.object({
  id: count,
  stage: count,
  stageAttempt: count,
  partition: count,
  attempt: count,
  executor: count,
  milliseconds: v.number(),
  output: v.tuple([count, count]),
  result: v.optional(
    v.union([
      v.object({ count, elements: v.array(v.string()) }),
      v.object({ value: v.string() }),
    ]),
  ),
  changedCopies: v.optional(
    v.array(
      v.object({ name: v.string(), before: v.string(), after: v.string() }),
    ),
  ),
  shuffleRecordsRead: count,
  logged: v.optional(taskFacts),
  partitions: v.array(
    v.object({
      rdd: count,
      index: count,
      reader: v.optional(v.object({ record: count, dependency: count })),
      count,
      source: v.optional(
        v.variant("place", [
          v.object({
            place: v.picklist(["memory", "disk", "remote"]),
            executor: count,
          }),
          v.object({ place: v.literal("checkpoint") }),
        ]),
      ),
      exhausted: v.boolean(),
      rereads: v.optional(count),
      opaque: v.optional(v.boolean()),
      page: v.optional(v.object({ start: count, texts: v.array(v.string()) })),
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
      shuffle: v.optional(count),
    }),
  ),
  accumulators: v.optional(
    v.array(
      v.object({ accumulator: count, added: v.string(), total: v.string() }),
    ),
  ),
});

const stage = v.object({
  id: count,
  rdd: count,
  rdds: v.array(count),
  persisted: v.optional(v.array(v.object({ rdd: count, level: v.string() }))),
  shuffle: v.optional(count),
  tasks: count,
  finishOrder: v.optional(v.array(count)),
  status: v.picklist(["done", "skipped", "failed", "pending", "unfinished"]),
  logged: v.optional(stageFacts),
});

const result = v.union([
  v.object({ count, elements: v.array(v.string()) }),
  v.object({
    value: v.string(),
    map: v.optional(
      v.object({ count, entries: v.array(v.tuple([v.string(), v.string()])) }),
    ),
  }),
]);

const merge = v.object({
  zero: v.optional(v.string()),
  steps: v.array(
    v.object({
      partition: count,
      part: v.optional(v.string()),
      total: v.optional(v.string()),
    }),
  ),
});

const when = { afterTasks: count, job: v.optional(count) };
const block = { ...when, executor: count, rdd: count, partition: count };
const event = v.variant("type", [
  v.object({
    ...block,
    type: v.literal("blockStored"),
    place: v.picklist(["memory", "disk"]),
    count,
    bytes: count,
    cause: v.picklist(["computed", "replica", "evicted"]),
  }),
  v.object({
    ...block,
    type: v.literal("blockDropped"),
    reason: v.picklist(["evicted", "noRoom", "unpersisted"]),
  }),
  v.object({
    ...when,
    type: v.picklist(["broadcastSent", "broadcastRemoved"]),
    executor: count,
    broadcast: count,
  }),
  v.object({
    ...when,
    type: v.literal("executorLost"),
    executor: count,
    reason: v.optional(v.string()),
  }),
  v.object({
    ...when,
    type: v.literal("checkpointed"),
    rdd: count,
    checkpoint: count,
    isLocal: v.boolean(),
  }),
]);

const sharedVariable = { id: count, variable: v.optional(v.string()), call };
const capture = v.object({
  name: v.string(),
  kind: v.picklist(["value", "function", "class", "accumulator", "broadcast"]),
  text: v.string(),
  through: v.optional(v.string()),
});

export const traceSchema: v.GenericSchema<unknown, Trace> = v.object({
  version: v.literal(TRACE_VERSION),
  executors: count,
  inline: v.boolean(),
  rdds: v.array(rdd),
  actions: v.array(v.object({ call, result: v.nullable(result) })),
  jobs: v.array(
    v.object({
      id: count,
      call,
      stages: v.array(count),
      purpose: v.optional(v.literal("checkpoint")),
      chose: v.optional(partitioner),
      merge: v.optional(merge),
      printed: v.optional(count),
      logged: v.optional(jobFacts),
    }),
  ),
  stages: v.array(stage),
  tasks: v.array(taskSchema),
  memory: v.optional(count),
  events: v.array(event),
  accumulators: v.array(
    v.object({
      ...sharedVariable,
      name: v.optional(v.string()),
      initial: v.string(),
    }),
  ),
  broadcasts: v.array(
    v.object({ ...sharedVariable, bytes: count, text: v.string() }),
  ),
  closures: v.array(
    v.object({ call: count, bytes: count, captures: v.array(capture) }),
  ),
  notes: v.array(v.object({ position, text: v.string() })),
  log: v.optional(logSchema),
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
