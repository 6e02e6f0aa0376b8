import { fork } from "node:child_process";
import { OVER_LIMIT } from "../../engine/errors";
import { LIMITS } from "../../engine/limits";
import type { Problem } from "../../trace/problem";
import type { RunEvent, RunRequest } from "../protocol";
import type { NodeFiles } from "./disk";
import type { Remark } from "./disk-encodings";

export interface ToHubProcess {
  request: RunRequest;
  files: NodeFiles;
}

export type FromHubProcess =
  RunEvent | { type: "remarks"; remarks: Remark[] } | { type: "outOfMemory" };

export type Ending = Omit<RunEvent & { type: "finished" }, "type"> & {
  remarks: Remark[];
  wasInterrupted?: boolean;
};

/** V8's last words, when a heap is full or an array cannot grow. */
const V8_OUT_OF_MEMORY =
  /out of memory|invalid (size error|array length|table size)|bad_alloc/i;
const LONGEST_STDERR = 1_000_000;

const OUT_OF_MEMORY: Problem = {
  type: OVER_LIMIT,
  message: `The program ran out of memory. Shuffleboard allows at most ${LIMITS.memoryBytes / 1e9} GB for a run, and about 100,000,000 elements in an array.`,
  advice: "Look for a collection that grows without end, or use less data.",
};

/**
 * Runs a program in a process of its own, since V8 aborts the whole process when any thread's
 * array grows too long. `script` is the built `./hub-script`. Ctrl-C ends the run.
 */
export function runInProcess(
  script: URL,
  run: ToHubProcess,
  onEvent: (event: RunEvent) => void,
): Promise<Ending> {
  const hub = fork(script, {
    serialization: "advanced",
    stdio: ["inherit", "inherit", "pipe", "ipc"],
  });
  let ending: Ending | undefined;
  let remarks: Remark[] = [];
  let stderr = "";
  const kill = () => void hub.kill("SIGKILL");
  const cutShort = (why: Omit<Ending, "remarks">): void => {
    ending ??= { ...why, remarks };
    kill();
  };
  const interrupt = () => cutShort({ wasInterrupted: true });
  process.on("SIGINT", interrupt).on("exit", kill);

  hub.stderr!.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-LONGEST_STDERR);
  });
  hub.on("message", (message: FromHubProcess) => {
    if (ending) return;
    if (message.type === "remarks") remarks = message.remarks;
    else if (message.type === "outOfMemory")
      cutShort({ problem: OUT_OF_MEMORY });
    else if (message.type !== "finished") onEvent(message);
    else {
      ending = { ...message, remarks };
      if (hub.connected) hub.disconnect();
    }
  });
  // If it fails, the process has ended, and that is reported.
  hub.send(run, () => {});

  return new Promise((resolve, reject) => {
    hub.on("error", reject);
    // Node sends no `close` after a `disconnect`, so this waits for its two halves.
    const drained = new Promise((done) => hub.stderr!.on("close", done));
    hub.on("exit", async (status, signal) => {
      await drained;
      process.off("SIGINT", interrupt).off("exit", kill);
      // A terminal sends Ctrl-C to both processes, and either may be first.
      if (signal === "SIGINT") interrupt();
      if (!ending && V8_OUT_OF_MEMORY.test(stderr))
        return resolve({ problem: OUT_OF_MEMORY, remarks });
      process.stderr.write(stderr);
      resolve(ending ?? { problem: died(status, signal), remarks });
    });
  });
}

function died(status: number | null, signal: string | null): Problem {
  return {
    type: "Error",
    message: `The run's process ended with ${signal ?? `status ${status}`}.`,
    advice:
      signal === "SIGKILL"
        ? "The system does that when it runs out of memory."
        : undefined,
  };
}
