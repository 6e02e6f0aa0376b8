import type { Call, TaskRecord } from "../../trace/trace";
import {
  EngineError,
  OVER_LIMIT,
  sparkException,
  UNSUPPORTED,
} from "../errors";
import type { TaskOutcome } from "../executor/messages";
import type { NotSerializableError } from "../serializer/not-serializable";
import type { Launched } from "./cluster";
import type { Stage } from "./stage";

// The headlines are Spark's, since they are what people search for.
const ABORTED = "Job aborted due to stage failure:";

const EXECUTOR_LOST = "ExecutorLostFailure";
/** Spark's own default, on a cluster, both for a task's failures and for a stage's. */
export const USUAL_ATTEMPTS = 4;

/** The outcome of a task whose executor died under it. */
export function executorDied(
  { task, executor }: Launched,
  reason: string,
): TaskOutcome {
  const { id, stage, stageAttempt, partitionId: partition, attempt } = task;
  const failure = {
    type: EXECUTOR_LOST,
    message: `(executor ${executor} exited caused by one of the running tasks) Reason: ${reason}`,
  };
  const record: TaskRecord = {
    id,
    stage,
    stageAttempt,
    partition,
    attempt,
    executor,
    milliseconds: 0,
    output: [0, 0],
    shuffleRecordsRead: 0,
    partitions: [],
    failure,
  };
  return {
    record,
    output: "",
    storage: [],
    changedCaptures: [],
    result: new Uint8Array(),
  };
}

/** Local mode has no executor to lose, so for that we allow what a cluster does. */
export function mayRetry(
  { record }: TaskOutcome,
  failures: number,
  maxFailures: number,
): boolean {
  const { type } = record.failure!;
  if ([UNSUPPORTED, OVER_LIMIT, "NotSerializableException"].includes(type))
    return false;
  return (
    failures <
    (type === EXECUTOR_LOST
      ? Math.max(maxFailures, USUAL_ATTEMPTS)
      : maxFailures)
  );
}

/** `place` is the task's among those of its stage; `call` is the operation that was running. */
export function taskFailed(
  { record, advice, unwrapped }: TaskOutcome,
  place: number,
  failures: number,
  call: Call,
): EngineError {
  const { id, stage, partition, executor } = record;
  const { type, message, position = call, element } = record.failure!;
  const cause = `${type}${type === EXECUTOR_LOST ? "" : ":"} ${message}`;
  const task = {
    stage,
    partition,
    executor,
    operation: call.method,
    cause,
    element,
  };
  const details = { advice, position, task };
  if (unwrapped) return new EngineError(type, message, details);

  const where = `in stage ${stage}.${record.stageAttempt}`;
  const attempt = `${place}.${record.attempt} ${where} (TID ${id})`;
  if (type === "NotSerializableException") {
    return sparkException(
      `${ABORTED} task ${attempt} had a not serializable result: ${message}`,
      details,
    );
  }
  return sparkException(
    `${ABORTED} Task ${place} ${where} failed ${failures} times, most recent failure: Lost task ${attempt} (localhost executor ${executor}): ${cause}`,
    details,
  );
}

export function tooManyFetchFailures(
  { record, call }: Stage,
  { failure }: TaskRecord,
): EngineError {
  const kind = record.shuffle === undefined ? "ResultStage" : "ShuffleMapStage";
  return sparkException(
    `${ABORTED} ${kind} ${record.id} (${call.method} at line ${call.line}) has failed the maximum allowable number of times: ${USUAL_ATTEMPTS}. Most recent failure reason: ${failure!.type}: ${failure!.message}`,
    {
      position: call,
      advice: `Like Spark, Shuffleboard gives up on a stage whose input is lost ${USUAL_ATTEMPTS} times in a row.`,
    },
  );
}

export function stageNotSerializable(error: NotSerializableError): EngineError {
  return sparkException(
    `${ABORTED} Task not serializable: ${String(error)}`,
    error.details,
  );
}

/** For the data of a `parallelize`, which travels with each task. */
export function taskNotSerializable(
  error: NotSerializableError,
  index: number,
): EngineError {
  return sparkException(
    `${ABORTED} Failed to serialize task ${index}, not attempting to retry it. Exception during serialization: ${String(error)}`,
    error.details,
  );
}
