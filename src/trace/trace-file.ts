import * as v from "valibot";
import { load, stamp, versionOf, type Format } from "../stored/formats";
import { isCoherent } from "./coherence";
import { crc32 } from "./crc32";
import type { Problem } from "./problem";
import { referencesHold } from "./references";
import { problemSchema, traceSchema } from "./schema";
import type { Trace } from "./trace";

/** What `--trace` writes and the page opens: a run, with all that is needed to show it. */
export interface TraceFile {
  /** Absent if the program never started. */
  trace?: Trace;
  program?: { language: "ts" | "scala"; fileName: string; source: string };
  output?: string;
  /** The program printed more than `output`. */
  isOutputCut?: boolean;
  problem?: Problem;
}

const FORMAT = "shuffleboard-trace";
export const LONGEST_OUTPUT = 1_000_000;

/** The message goes on from the file's name and a colon. */
export class TraceFileError extends Error {}

const fileSchema: v.GenericSchema<unknown, TraceFile> = v.object({
  trace: v.optional(traceSchema),
  program: v.optional(
    v.object({
      language: v.picklist(["ts", "scala"]),
      fileName: v.string(),
      source: v.string(),
    }),
  ),
  output: v.optional(v.string()),
  isOutputCut: v.optional(v.boolean()),
  problem: v.optional(problemSchema),
});

const TRACE_FILE: Format<TraceFile> = {
  name: "trace-file",
  schema: fileSchema,
};

export function encodeTraceFile({ trace, ...rest }: TraceFile): string {
  const file = { format: FORMAT, ...stamp(TRACE_FILE, { ...rest, trace }) };
  if (rest.output && rest.output.length > LONGEST_OUTPUT) {
    file.output = rest.output.slice(0, LONGEST_OUTPUT);
    file.isOutputCut = true;
  }
  const json = JSON.stringify(file);
  return `${json.slice(0, -1)},"checksum":${checksumOf(json)}}\n`;
}

const checksumOf = (json: string) => crc32(new TextEncoder().encode(json));

/** Judges by how a file starts. */
export function isTraceFile(start: string): boolean {
  return new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(start);
}

export function decodeTraceFile(text: string): TraceFile {
  const { checksum, ...json } = parse(text);
  if (json.format !== FORMAT)
    throw new TraceFileError("it is not a trace file");
  const loaded = load(TRACE_FILE, json);
  if (loaded.fault === "newer")
    throw new TraceFileError(
      `a newer Shuffleboard wrote this trace file (version ${loaded.version}; this one reads ${versionOf("trace-file")}). Update to open it`,
    );
  if (loaded.fault) throw damaged(`it has no proper "${loaded.field}"`);
  const { trace, problem } = loaded.value;
  if (!trace && !problem) throw damaged('it has no "trace"');
  if (trace && !referencesHold(trace))
    throw damaged("it refers to things that it does not hold");
  if (trace && !isCoherent(trace))
    throw damaged("its parts contradict each other");
  // A changed digit passes every other check, and would be drawn as what happened.
  if (checksum !== undefined && checksum !== checksumOf(JSON.stringify(json)))
    throw damaged(
      'it has changed since it was written. If that was meant, remove its "checksum"',
    );
  return loaded.value;
}

const damaged = (why: string) =>
  new TraceFileError(`this trace file is damaged: ${why}`);

function parse(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    if (!isTraceFile(text)) throw new TraceFileError("it is not a trace file");
    throw bracketsClose(text)
      ? damaged("it is not JSON")
      : new TraceFileError(
          "this trace file is cut off. Write or copy it again",
        );
  }
}

function bracketsClose(json: string): boolean {
  let [depth, isInString] = [0, false];
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === "\\") at++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && character === "{") depth++;
    else if (!isInString && character === "}") depth--;
  }
  return depth <= 0;
}
