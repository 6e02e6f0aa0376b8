/** What real Spark did with a program, as kept in `programs/NAME.json`. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import * as v from "valibot";
import { SPARK_VERSION } from "../src/spark/launcher/versions";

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

/** A run as Spark or our engine reports it. */
interface RawRun {
  stdout: string;
  thrown?: { type: string; message: string };
  jobs: Job[];
}

/** Makes paths relative to the working folder, which differs from run to run. */
export function toOutcome(
  { stdout, thrown, jobs }: RawRun,
  workingFolder: string,
): Outcome {
  const scrub = (text: string): string =>
    text
      .replaceAll(`file:${workingFolder}/`, "")
      .replaceAll(`${workingFolder}/`, "");
  const lines = scrub(stdout).split("\n");
  if (lines.at(-1) === "") lines.pop();
  const error = thrown && {
    type: thrown.type,
    headline: scrub(thrown.message).replace(/\n.*/s, "").trimEnd(),
  };
  return { stdout: lines, error: error ?? null, jobs };
}

/** The names of the Scala programs, without their extension. */
export function programNames(): string[] {
  return readdirSync(PROGRAMS_FOLDER)
    .filter((file) => file.endsWith(".scala"))
    .map((file) => path.basename(file, ".scala"))
    .sort();
}

/** The parallelism that a program asks for with an opening `// parallelism: N`. */
export function parallelismOf(source: string): number {
  const asked = /^\/\/ parallelism: ([1-9]\d*)/.exec(source);
  return asked ? Number(asked[1]) : DEFAULT_PARALLELISM;
}

/** Where a recording is kept: as JSON, or as gzipped JSON if the name ends in `.gz`. */
export class RecordingFile {
  constructor(
    private readonly file: string,
    /** What `npm run oracle` calls the check that writes it. */
    private readonly check: string,
  ) {}

  static ofProgram(name: string): RecordingFile {
    return new RecordingFile(path.join(PROGRAMS_FOLDER, `${name}.json`), name);
  }

  /** Throws if the recording is missing, malformed, or of another Spark version. */
  load(): Recording {
    const remedy = `Run "npm run oracle -- --record ${this.check}".`;
    if (!existsSync(this.file))
      throw new Error(`${this.check} has no recording. ${remedy}`);
    try {
      const bytes = readFileSync(this.file);
      const text = String(this.gzipped ? gunzipSync(bytes) : bytes);
      return v.parse(RecordingSchema, JSON.parse(text));
    } catch (cause) {
      throw new Error(
        `${path.basename(this.file)} is not a usable recording (${String(cause)}). ${remedy}`,
        { cause },
      );
    }
  }

  save(outcome: Outcome): void {
    const text = formatRecording(outcome);
    writeFileSync(
      this.file,
      this.gzipped ? gzipSync(text, { level: 9 }) : text,
    );
  }

  private get gzipped(): boolean {
    return this.file.endsWith(".gz");
  }
}

/** JSON with one line for each printed line and each stage, so that diffs read well. */
function formatRecording({ stdout, error, jobs }: Outcome): string {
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
