import { MAX_EXECUTORS } from "../cluster/protocol";
import { LIMITS } from "../engine/limits";
import type { Settings } from "../project/program";
import { parseBytes, parseKill, wholeNumber } from "./usage";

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
    memory: memory === undefined ? undefined : parseBytes("memory", memory),
    finishOrder:
      order === undefined
        ? undefined
        : wholeNumber("finish-order", order, 0, MAX_SEED),
  };
}
