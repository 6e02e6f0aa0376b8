import type { ExecutorMessage, Reply } from "../executor/messages";

/** The driver's way to its executors, which count from 1. */
export interface SchedulerBackend {
  readonly executors: number;
  /** True when the executors take turns on the driver's own thread. */
  readonly inline: boolean;
  send(executor: number, message: ExecutorMessage): void;
  /** Blocks until some executor replies. */
  receive(): Reply;
  /** Ends an executor's worker, with all that it holds, and starts an empty one in its place. */
  replace(executor: number): void;
}
