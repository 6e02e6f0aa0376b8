import type { Position } from "./trace";

/** Why a program was refused or failed. */
export interface Problem {
  /** The exception's type, such as `SparkException` or `SyntaxError`. */
  type: string;
  message: string;
  position?: Position;
  /** Our own explanation, and what to do. */
  advice?: string;
  task?: FailedTask;
}

export interface FailedTask {
  stage: number;
  partition: number;
  executor: number;
  operation: string;
  /** The task's own exception, as `Type: message`. */
  cause: string;
  element?: string;
}

export function describeFailedTask(task: FailedTask): string {
  const place = `stage ${task.stage}, partition ${task.partition} (executor ${task.executor})`;
  const element =
    task.element === undefined ? "" : `, on the element ${task.element}`;
  return `${task.operation} failed in ${place}${element}.`;
}

/** What went wrong in one line: for a task, its own exception rather than Spark's wrapper. */
export function summarizeProblem(problem: Problem): string {
  return problem.task?.cause ?? `${problem.type}: ${problem.message}`;
}
