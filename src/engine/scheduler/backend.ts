import type { ExecutorMessage, TaskOutcome } from "../executor/messages";

/** The driver's way to its executors, which count from 1. */
export interface SchedulerBackend {
  readonly executors: number;
  /** True when the executors take turns on the driver's own thread. */
  readonly inline: boolean;
  send(executor: number, message: ExecutorMessage): void;
  /** Blocks until some task ends. */
  receive(): TaskOutcome;
}
