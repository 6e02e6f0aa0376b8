import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { pipelineChecks, recordedChecks, type Check } from "./checks";
import { LAUNCH_CHECKS } from "./launch-checks";

export const USAGE = `Usage: npm run oracle -- [--record] [--jvms N] [part of a check's name]...
       npm run oracle -- --share N [--seed S] [--jvms N]
       npm run oracle -- --pipelines N [--seed S] [--jvms N]`;

/** Below this, a second JVM spends most of its time warming up. */
const CHECKS_WORTH_TWO_JVMS = 100;

export class UsageError extends Error {}

export interface Options {
  checks: Check[];
  record: boolean;
  jvms: number;
}

export function readOptions(): Options {
  const { values, positionals: filters } = parse();
  const pipelines = positive("pipelines", values.pipelines);
  const seed = positive("seed", values.seed);
  const share = positive("share", values.share);
  if (pipelines && (values.record || share || filters.length > 0))
    throw new UsageError("--pipelines takes no --record, --share or names.");
  if (seed && !pipelines && !share)
    throw new UsageError("--seed needs --pipelines or --share.");
  const shared = [...LAUNCH_CHECKS, ...recordedChecks()].filter(
    (_, index) => !share || (index + (seed ?? 1)) % share === 0,
  );
  const checks = pipelines
    ? pipelineChecks(pipelines, seed ?? 1)
    : choose(shared, filters);
  const isLong = checks.length >= CHECKS_WORTH_TWO_JVMS;
  const jvms =
    positive("jvms", values.jvms) ??
    (isLong ? Math.min(2, availableParallelism()) : 1);
  return { checks, record: values.record === true, jvms };
}

function parse() {
  try {
    return parseArgs({
      options: {
        record: { type: "boolean" },
        pipelines: { type: "string" },
        share: { type: "string" },
        seed: { type: "string" },
        jvms: { type: "string" },
      },
      allowPositionals: true,
    });
  } catch (cause) {
    throw new UsageError((cause as Error).message, { cause });
  }
}

function positive(option: string, text?: string): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new UsageError(`--${option} needs a positive number, not "${text}".`);
}

function choose(all: Check[], filters: string[]): Check[] {
  if (filters.length === 0) return all;
  const unmatched = filters.find(
    (filter) => !all.some(({ name }) => name.includes(filter)),
  );
  if (unmatched)
    throw new UsageError(`No check's name contains "${unmatched}".`);
  return all.filter(({ name }) => filters.some((part) => name.includes(part)));
}
