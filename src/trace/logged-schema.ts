import * as v from "valibot";

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const time = v.optional(count);

export const logSchema = v.object({
  name: text,
  id: text,
  attempt: text,
  spark: text,
  start: v.pipe(count, v.maxValue(8.64e15)),
  duration: count,
  isFinished: v.boolean(),
  executors: v.array(
    v.object({
      name: v.string(),
      host: text,
      cores: v.optional(count),
      added: time,
      removed: time,
      reason: text,
    }),
  ),
  caveats: v.array(v.string()),
});

export const rddFacts = v.object({
  id: count,
  name: text,
  isUnpersisted: flag,
  stored: v.optional(
    v.object({ partitions: count, memoryBytes: amount, diskBytes: amount }),
  ),
});

export const jobFacts = v.object({
  id: count,
  start: count,
  end: time,
  failure: text,
  description: text,
  query: text,
  notRun: v.array(count),
});

export const stageFacts = v.object({
  id: count,
  parents: v.array(count),
  writesShuffle: v.boolean(),
  attempts: v.array(
    v.object({
      attempt: count,
      tasks: count,
      start: time,
      end: time,
      failure: text,
    }),
  ),
});

export const taskFacts = v.object({
  start: count,
  outcome: v.picklist(["done", "failed", "killed", "unfinished"]),
  isSpeculative: flag,
  isIndex: flag,
  metrics: v.optional(
    v.object({
      shuffleBytesRead: count,
      shuffleRecordsWritten: count,
      shuffleBytesWritten: count,
      inputRecords: count,
      inputBytes: count,
      outputRecords: count,
      outputBytes: count,
      spilledBytes: count,
    }),
  ),
});
