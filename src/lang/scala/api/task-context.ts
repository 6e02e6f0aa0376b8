import type { TaskIdentity } from "../../../engine/process";
import {
  declareClass,
  declareMembers,
  declareObject,
} from "../library/catalog";
import type { Runtime } from "../runtime/runtime";

declareClass("TaskContext", { in: "org.apache.spark" });
declareObject("TaskContext", {
  "get()(using runtime: Runtime): TaskContext": ({ process }: Runtime) =>
    process.task ?? null,
  "getPartitionId()(using runtime: Runtime): Int": ({ process }: Runtime) =>
    process.task?.partitionId ?? 0,
});
declareMembers<TaskIdentity>("TaskContext", {
  "partitionId: Int": (task) => task.partitionId,
  "attemptNumber: Int": (task) => task.attemptNumber,
  "stageId: Int": (task) => task.stageId,
  "taskAttemptId: Long": (task) => BigInt(task.taskAttemptId),
});
