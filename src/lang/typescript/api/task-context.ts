import type { Process } from "../../../engine/process";

/** Spark's `TaskContext` object, for one process. */
export function taskContext(process: Process): object {
  return {
    getPartitionId: () => process.task?.partitionId ?? 0,
    get() {
      if (!process.task) return null;
      return Object.fromEntries(
        Object.entries(process.task).map(([name, value]) => [
          name,
          () => value,
        ]),
      );
    },
  };
}
