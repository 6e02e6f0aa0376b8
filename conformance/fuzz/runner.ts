import { fork, type ChildProcess } from "node:child_process";
import type { Answer, Order } from "./runner-script";

const TIME_LIMIT_MS = 3000;
const HEAP_MEGABYTES = 256;

/** Runs programs in a process of their own, since a damaged one may never end or may fill the heap. */
export class Runner {
  private child?: ChildProcess;

  /** Undefined if the program ran out of time or memory. */
  async run(order: Order): Promise<Answer | undefined> {
    const child = this.child ?? (await this.start());
    const timer = setTimeout(() => this.stop(), TIME_LIMIT_MS);
    child.send(order);
    try {
      return (await this.nextMessage(child)) as Answer | undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private async start(): Promise<ChildProcess> {
    const child = fork(new URL("runner-script.ts", import.meta.url), {
      execArgv: ["--import=tsx", `--max-old-space-size=${HEAP_MEGABYTES}`],
      serialization: "advanced",
      stdio: "ignore",
    });
    this.child = child;
    if (await this.nextMessage(child)) return child;
    throw new Error("The runner was ended as it started.");
  }

  /** Undefined if a signal ends the process first: ours, or V8's when the heap is full. */
  private nextMessage(child: ChildProcess): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const ended = (status: number | null): void => {
        this.child = undefined;
        if (status === null) resolve(undefined);
        else reject(new Error(`The runner ended with status ${status}.`));
      };
      child.once("exit", ended).once("message", (message) => {
        child.off("exit", ended);
        resolve(message);
      });
    });
  }
}
