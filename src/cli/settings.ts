import { MAX_EXECUTORS } from "../cluster/protocol";
import { LIMITS } from "../engine/limits";
import type { Kill, Settings } from "../project/program";
import { UsageError, wholeNumber } from "./usage";

// The options that `run` and `link` share.

const MAX_SEED = 2 ** 31 - 1;

export const SETTING_OPTIONS = {
  executors: { type: "string", default: "2" },
  parallelism: { type: "string", default: "2" },
  seed: { type: "string", default: "0" },
  kill: { type: "string", multiple: true },
  memory: { type: "string" },
  "finish-order": { type: "string" },
} as const;

interface Values {
  executors: string;
  parallelism: string;
  seed: string;
  kill?: string[];
  memory?: string;
  "finish-order"?: string;
}

export function parseSettings(values: Values): Settings {
  const { parallelism, seed, kill, memory, "finish-order": order } = values;
  const executors = wholeNumber(
    "executors",
    values.executors,
    1,
    MAX_EXECUTORS,
  );
  return {
    executors,
    parallelism: wholeNumber("parallelism", parallelism, 1, LIMITS.partitions),
    seed: wholeNumber("seed", seed, 0, MAX_SEED),
    kills: kill?.map((text) => parseKill(text, executors)),
    memory: memory === undefined ? undefined : parseMemory(memory),
    finishOrder:
      order === undefined
        ? undefined
        : wholeNumber("finish-order", order, 0, MAX_SEED),
  };
}

/** A link cannot hold a larger number, and no run comes near it. */
const capped = (amount: number) => Math.min(amount, Number.MAX_SAFE_INTEGER);

function parseKill(text: string, executors: number): Kill {
  const [, executor, after] = /^(\d+)@(\d+)$/.exec(text)?.map(Number) ?? [];
  if (executor >= 1 && executor <= executors)
    return { executor, after: capped(after) };
  throw new UsageError(
    `--kill takes E@T, an executor from 1 to ${executors} and a number of tasks, not "${text}"`,
  );
}

/** Spark's way to write a size: `k`, `m` and `g` are powers of 1024. */
function parseMemory(text: string): number {
  const [, amount, unit] =
    /^(\d{1,12})([kmg]?)b?$/.exec(text.toLowerCase()) ?? [];
  if (amount)
    return capped(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit));
  throw new UsageError(
    `--memory takes a size such as 800, 64k or 2m, not "${text}"`,
  );
}
