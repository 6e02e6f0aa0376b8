import type { Call } from "../../trace/trace";
import { EngineError, sparkException } from "../errors";
import type { TaskOutcome } from "../executor/messages";
import type { NotSerializableError } from "../serializer/not-serializable";

// The headlines are Spark's, since they are what people search for.
const ABORTED = "Job aborted due to stage failure:";

/** `index` is the task's place in its stage; `call` is the operation that was running. */
export function taskFailed(
  { record, advice, unwrapped }: TaskOutcome,
  index: number,
  call: Call,
): EngineError {
  const { id, stage, partition, executor } = record;
  const { type, message, position = call, element } = record.failure!;
  const cause = `${type}: ${message}`;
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

  const attempt = `${index}.0 in stage ${stage}.0 (TID ${id})`;
  if (type === "NotSerializableException") {
    return sparkException(
      `${ABORTED} task ${attempt} had a not serializable result: ${message}`,
      details,
    );
  }
  return sparkException(
    `${ABORTED} Task ${index} in stage ${stage}.0 failed 1 times, most recent failure: Lost task ${attempt} (localhost executor ${executor}): ${cause}`,
    details,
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
