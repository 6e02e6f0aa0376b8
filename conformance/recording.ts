/** What real Spark did with a program, as kept in `programs/NAME.json`. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import * as v from "valibot";

export const SPARK_VERSION = "4.1.1";
export const DEFAULT_PARALLELISM = 2;

/** Holds the programs, their recordings and `data/`. */
export const PROGRAMS_FOLDER = fileURLToPath(
  new URL("programs", import.meta.url),
);

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));

const StageSchema = v.object({
  id: Count,
  skipped: v.boolean(),
  tasks: Count,
  rdds: v.array(Count),
  shuffleRecordsWritten: Count,
  shuffleRecordsRead: Count,
  // The last two are not part of `--report`. They tell the comparison what is undetermined.
  /** The stages whose shuffle output this one reads. */
  parents: v.optional(v.array(Count)),
  /** The job failed, and did not have to finish this stage first. */
  aborted: v.optional(v.boolean()),
});

const JobSchema = v.object({
  id: Count,
  action: v.string(),
  stages: v.array(StageSchema),
});

export const OutcomeSchema = v.object({
  stdout: v.array(v.string()),
  error: v.nullable(v.object({ type: v.string(), headline: v.string() })),
  jobs: v.array(JobSchema),
});

const RecordingSchema = v.object({
  version: v.literal(1),
  spark: v.literal(SPARK_VERSION),
  ...OutcomeSchema.entries,
});

export type Stage = v.InferOutput<typeof StageSchema>;
export type Job = v.InferOutput<typeof JobSchema>;
/** What one run of a program did, on Spark or on our engine. */
export type Outcome = v.InferOutput<typeof OutcomeSchema>;
export type Recording = v.InferOutput<typeof RecordingSchema>;

/** The names of the Scala programs in a folder, without their extension. */
export function programNames(folder: string = PROGRAMS_FOLDER): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".scala"))
    .map((file) => path.basename(file, ".scala"))
    .sort();
}

/** The parallelism that a program asks for with an opening `// parallelism: N`. */
export function parallelismOf(source: string): number {
  const asked = /^\/\/ parallelism: ([1-9]\d*)/.exec(source);
  return asked ? Number(asked[1]) : DEFAULT_PARALLELISM;
}

export function recordingPath(name: string): string {
  return path.join(PROGRAMS_FOLDER, `${name}.json`);
}

/** Throws if the recording is missing, malformed, or of another Spark version. */
export function loadRecording(name: string): Recording {
  const file = recordingPath(name);
  const remedy = `Run "npm run oracle -- --record ${name}".`;
  if (!existsSync(file)) throw new Error(`${name} has no recording. ${remedy}`);
  try {
    return v.parse(RecordingSchema, JSON.parse(readFileSync(file, "utf8")));
  } catch (cause) {
    throw new Error(
      `${name}.json is not a usable recording (${String(cause)}). ${remedy}`,
      { cause },
    );
  }
}

/** JSON with one line for each printed line and each stage, so that diffs read well. */
export function formatRecording({ stdout, error, jobs }: Outcome): string {
  const json = (value: unknown): string => JSON.stringify(value);
  const formatJob = ({ id, action, stages }: Job): string =>
    `{"id":${id},"action":${json(action)},"stages":${formatList(stages.map(json), "    ")}}`;
  return `{
  "version": 1,
  "spark": ${json(SPARK_VERSION)},
  "stdout": ${formatList(stdout.map(json), "  ")},
  "error": ${json(error)},
  "jobs": ${formatList(jobs.map(formatJob), "  ")}
}
`;
}

function formatList(items: string[], indent: string): string {
  if (items.length === 0) return "[]";
  return `[\n${items.map((item) => `${indent}  ${item}`).join(",\n")}\n${indent}]`;
}
