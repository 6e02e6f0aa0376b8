// `run --master`: the program runs on real Spark.
import * as fs from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { EngineError, toProblem } from "../engine/errors";
import { toApplication } from "../lang/scala/application/application";
import { LogError } from "../spark/event-log/log-error";
import { SetupError } from "../spark/launcher/child";
import { problemOf } from "../spark/launcher/failure";
import {
  isLocal,
  requireReachable,
  requireSupport,
} from "../spark/launcher/master";
import {
  FILE_LOCATOR,
  runApplication,
} from "../spark/launcher/run-application";
import { findSpark } from "../spark/launcher/spark";
import type { Problem } from "../trace/problem";
import { LONGEST_OUTPUT } from "../trace/trace-file";
import { readEventLogAt } from "./event-log-file";
import { formatProblem } from "./problem-text";
import { writeReport, writeTrace } from "./run-files";
import {
  namedFiles,
  readSparkOptions,
  type SparkOptions,
} from "./spark-options";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export async function runOnSpark(args: string[]): Promise<number> {
  const options = readSparkOptions(args);
  const { path, language, source } = options.program;
  if (language !== "scala") {
    console.error(
      `${path}: --master needs a Scala program, since real Spark cannot run TypeScript or JavaScript. Write it in Scala, or leave --master out to run it here.`,
    );
    return 1;
  }

  const interruption = new AbortController();
  for (const name of SIGNALS) process.on(name, () => interruption.abort(name));
  const { signal } = interruption;
  const scratch = fs.mkdtempSync(join(tmpdir(), "shuffleboard-"));
  process.on("exit", () =>
    fs.rmSync(scratch, { recursive: true, force: true }),
  );

  let output = "";
  const print = (text: string): void => {
    process.stdout.write(text);
    if (output.length <= LONGEST_OUTPUT) output += text;
  };
  const { problems, eventLog } = await submit(
    options,
    scratch,
    signal,
    print,
  ).catch((error): Result => ({ problems: [asProblem(error, signal)] }));
  for (const problem of problems) console.error(describe(path, problem));

  const trace = await traceOf(eventLog, path);
  if (options.report !== undefined) writeReport(options.report, trace);
  if (options.trace !== undefined) {
    const program = { language, fileName: basename(path), source };
    const problem = problems.at(0) ?? (trace ? undefined : NO_CONTEXT);
    writeTrace(options.trace, { program, output, problem, trace });
  }
  if (signal.aborted)
    return 128 + constants.signals[signal.reason as NodeJS.Signals];
  return problems.length > 0 ? 1 : 0;
}

interface Result {
  problems: Problem[];
  eventLog?: string;
}

const INTERRUPTED = { type: "Interrupted", message: "The run was stopped." };
const NO_CONTEXT = {
  type: "NoEventLog",
  message: "The program made no SparkContext, so Spark recorded nothing.",
};

async function submit(
  { program, master, conf, mounts, parallelism, report, trace }: SparkOptions,
  scratch: string,
  signal: AbortSignal,
  print: (text: string) => void,
): Promise<Result> {
  const { path, source } = program;
  const files = await namedFiles(mounts, source, scratch);
  const application = toApplication(source, {
    fileLocator: files.length > 0 ? FILE_LOCATOR : undefined,
  });
  // Before a download that may take minutes.
  await requireReachable(master, signal);
  const spark = await findSpark(process.env, signal);
  requireSupport(master, spark);
  for (const { line, column } of application.masters)
    console.error(
      `${path}:${line}:${column}: note: --master ${master} takes the place of this master.`,
    );

  const { compileErrors, causes, status, eventLog } = await runApplication(
    spark,
    {
      ...application,
      ...{ fileName: basename(path), master, conf, parallelism, files },
      keepsEventLog: report !== undefined || trace !== undefined,
    },
    scratch,
    print,
  );
  const problems: Problem[] = compileErrors.map(({ offset, message }) => ({
    type: "CompileError",
    message,
    position: application.positionOf(offset),
  }));
  if (signal.aborted) problems.push(INTERRUPTED);
  else if (causes) problems.push(problemOf(causes, source, !isLocal(master)));
  else if (status) {
    const how = typeof status === "number" ? "with status" : "by";
    const message = `The driver ended ${how} ${status}.`;
    problems.push({ type: "Exit", message });
  }
  return { problems, eventLog };
}

function asProblem(error: unknown, signal: AbortSignal): Problem {
  if (signal.aborted) return INTERRUPTED;
  if (error instanceof EngineError) return toProblem(error, undefined);
  if (error instanceof SetupError)
    return { type: "SetupError", message: error.message };
  throw error;
}

/** What is not the program's fault has no line. */
function describe(path: string, problem: Problem): string {
  const isOurs = ["SetupError", "Interrupted"].includes(problem.type);
  const text = isOurs
    ? `${path}: ${problem.message}`
    : formatProblem(path, problem);
  return text.replace(/\n(?! {2})/g, "\n  ");
}

async function traceOf(eventLog: string | undefined, path: string) {
  try {
    return eventLog === undefined ? undefined : await readEventLogAt(eventLog);
  } catch (error) {
    if (!(error instanceof LogError)) throw error;
    console.error(`${path}: Spark's event log is unusable: ${error.message}.`);
    return undefined;
  }
}
