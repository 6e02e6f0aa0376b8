import { toProblem } from "../engine/errors";
import type { FileSystem } from "../engine/files/file-system";
import { Process } from "../engine/process";
import type { SchedulerBackend } from "../engine/scheduler/backend";
import { ClassPath } from "../engine/serializer/class-path";
import { snapshot } from "../engine/snapshot";
import { SparkContext } from "../engine/spark-context";
import type {
  CompiledProgram,
  EchoedValue,
  Language,
  LoadedProgram,
} from "../lang/language";
import type { Problem } from "../trace/problem";
import { EventStream } from "./event-stream";
import type { RunEvent, RunRequest } from "./protocol";

export interface DriverHost {
  files: FileSystem;
  emit(event: RunEvent): void;
  load: Language["load"];
  connect(): SchedulerBackend;
  onUnhandledRejection?(report: (reason: unknown) => void): void;
}

/** Runs a compiled program. The last event is always `finished`. */
export async function drive(
  request: RunRequest,
  compiled: CompiledProgram,
  host: DriverHost,
): Promise<void> {
  const events = new EventStream(host.emit, request.outputLimit);
  const process = new Process(request.seed, (text) => events.print(text));
  let program: LoadedProgram;
  let backend: SchedulerBackend;
  try {
    program = host.load(compiled, process, "driver");
    backend = host.connect();
  } catch (error) {
    return host.emit({
      type: "finished",
      problem: toProblem(error, undefined),
    });
  }

  const context = new SparkContext({
    settings: request,
    backend,
    process,
    files: host.files,
    classPath: new ClassPath(program, "driver"),
    callPosition: () => program.callPosition(),
    onProgress: (progress) => events.progress(progress),
  });
  const values: EchoedValue[] = [];
  const problem = await runToEnd(program, context, host, (value) => {
    values.push(value);
    if (request.echo) process.write(`${value.text}\n`);
  });
  events.flush();
  host.emit({
    type: "finished",
    trace: snapshot(context),
    problem,
    values,
    saved: context.files.held,
  });
}

/** Timers are refused, so whatever a program's promises will ever do is done within a few turns. */
async function runToEnd(
  program: LoadedProgram,
  context: SparkContext,
  host: DriverHost,
  onValue: (value: EchoedValue) => void,
): Promise<Problem | undefined> {
  let problem: Problem | undefined;
  let settled = false;
  const fail = (error: unknown): void => {
    // A stack that overflowed inside the engine no longer reaches the program.
    problem ??= toProblem(
      error,
      program.locate(error) ?? program.callPosition(),
    );
  };
  host.onUnhandledRejection?.(fail);
  void program
    .run(context, onValue)
    .catch(fail)
    .finally(() => (settled = true));

  // An unhandled rejection is reported a turn after it happens.
  for (let turn = 0; turn < 2; turn++)
    await new Promise((resolve) => setTimeout(resolve));
  if (settled) return problem;
  return {
    type: "Error",
    message:
      "The program is waiting for a promise that nothing here can settle.",
  };
}
