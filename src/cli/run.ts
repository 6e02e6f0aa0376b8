import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { NodeFiles } from "../cluster/node/disk";
import { runInProcess } from "../cluster/node/hub-process";
import type { RunRequest } from "../cluster/protocol";
import { canonicalName } from "../engine/files/file-system";
import {
  describeStage,
  describeTasks,
  type Progress,
} from "../engine/scheduler/progress";
import { samplesNamedIn } from "../project/samples";
import { LONGEST_OUTPUT } from "../trace/trace-file";
import { describeRemarks, parseEncodings } from "./encodings";
import { mount } from "./mounts";
import { formatProblem } from "./problem-text";
import { readProgram } from "./program-file";
import { ProgressLine } from "./progress-line";
import { checkWritable, writeReport, writeTrace } from "./run-files";
import { parseSettings, SETTING_OPTIONS } from "./settings";
import { hasOption, parseOptions } from "./usage";

const INTERRUPTED = 130;

export async function run(args: string[], hubScript: URL): Promise<number> {
  if (hasOption(args, "master") || hasOption(args, "conf"))
    return (await import("./run-on-spark")).runOnSpark(args);
  const { values, positionals } = parseOptions(args, {
    ...SETTING_OPTIONS,
    file: { type: "string", multiple: true, default: [] },
    encoding: { type: "string", multiple: true, default: [] },
    report: { type: "string" },
    trace: { type: "string" },
    echo: { type: "boolean", default: false },
  });
  const mounts = values.file.map(mount);
  const encodings = parseEncodings(values.encoding, mounts);
  const { path, language, source } = readProgram(positionals, encodings);
  const request: RunRequest = {
    language,
    source,
    fileName: basename(path),
    echo: values.echo,
    ...parseSettings(values),
  };
  const files: NodeFiles = {
    directory: process.cwd(),
    mounts,
    encodings,
    held: await samplesNamedIn(
      source,
      (name) =>
        existsSync(name) ||
        mounts.some((mount) => canonicalName(mount.name) === name),
    ),
    writable: true,
  };
  checkWritable(values.report);
  checkWritable(values.trace);

  const line = new ProgressLine(
    process.stdout,
    process.stderr,
    process.env.TERM,
  );
  let output = "";
  const ending = await runInProcess(hubScript, { request, files }, (event) => {
    if (event.type === "progress") line.show(event.progress);
    if (event.type !== "output") return;
    line.print(event.text);
    if (output.length <= LONGEST_OUTPUT) output += event.text;
  });
  line.end();
  if (ending.wasInterrupted) {
    console.error(`${path}: stopped ${whereabouts(line.latest)}.`);
    return INTERRUPTED;
  }
  const { trace, problem, saved = [], remarks } = ending;
  for (const remark of describeRemarks(remarks)) console.error(remark);
  for (const { name } of saved.filter(({ name }) =>
    name.endsWith("/_SUCCESS"),
  )) {
    console.error(
      `${path}: ${dirname(name)} is not on this disk, so it lasted only for the run. Save to a local path to keep it.`,
    );
  }
  for (const { position, text } of trace?.notes ?? [])
    console.error(`${path}:${position.line}:${position.column}: note: ${text}`);
  const finished = trace?.tasks.filter(({ failure }) => !failure).length ?? 0;
  for (const { executor, after } of (request.kills ?? []).filter(
    (kill) => trace && !problem && kill.after > finished,
  ))
    console.error(
      `${path}: --kill ${executor}@${after} never came due: the program has only ${finished} tasks.`,
    );
  if (problem) console.error(formatProblem(path, problem));
  if (values.report !== undefined) writeReport(values.report, trace);
  if (values.trace !== undefined) {
    const program = { language, fileName: basename(path), source };
    writeTrace(values.trace, { program, output, problem, trace });
  }
  return problem ? 1 : 0;
}

function whereabouts(progress: Progress | undefined): string {
  return progress && progress.finished < progress.tasks
    ? `in a stage. ${describeStage(progress)}, ${describeTasks(progress)}`
    : "on the driver";
}
