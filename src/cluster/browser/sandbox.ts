import * as v from "valibot";
import type { CompiledProgram, LanguageId } from "../../lang/language";
import { referencesHold } from "../../trace/references";
import { problemSchema, taskSchema, traceSchema } from "../../trace/schema";
import type { TaskRecord } from "../../trace/trace";
import type { RunEvent, RunRequest } from "../protocol";
import { takeFrame, type Frame } from "./frame";
import type { BrowserFiles, FromFrame } from "./frame-protocol";
import { Heartbeat } from "./heartbeat";

const SENSELESS =
  "The run sent back a record that makes no sense, so it was stopped.";
const NOT_LOADED =
  "The engine could not be loaded. Check the connection, then run again.";

const DIED =
  "The cluster stopped answering, most likely because the program ran out of memory. Look for a collection that grows without end, or use less data.";

const eventSchema: v.GenericSchema<unknown, RunEvent> = v.variant("type", [
  v.object({ type: v.literal("output"), text: v.string() }),
  v.object({ type: v.literal("outputCut") }),
  v.object({ type: v.literal("started"), at: v.number() }),
  v.object({ type: v.literal("fileUsed"), name: v.string() }),
  v.object({ type: v.literal("tasks"), tasks: v.array(taskSchema) }),
  v.object({
    type: v.literal("progress"),
    progress: v.object({
      job: v.number(),
      stage: v.number(),
      method: v.string(),
      line: v.number(),
      finished: v.number(),
      tasks: v.number(),
    }),
  }),
  v.object({
    type: v.literal("finished"),
    trace: v.optional(traceSchema),
    problem: v.optional(problemSchema),
    saved: v.optional(
      v.array(v.object({ name: v.string(), bytes: v.instance(Uint8Array) })),
    ),
    values: v.optional(
      v.array(v.object({ line: v.number(), text: v.string() })),
    ),
  }),
]);

/** The page's end of the frame that programs run in. Whatever comes out of it is checked. */
export class Sandbox {
  private frame?: Frame;
  private runs = 0;
  private earlyTasks: TaskRecord[][] = [];
  private onEvent?: (event: RunEvent) => void;
  /** Starts the run again. Kept until the frame speaks, since an earlier run may have killed it. */
  private retry?: () => void;
  private readonly heartbeat = new Heartbeat(
    () => this.frame?.send({ type: "ping" }),
    () => this.replaceFrame(),
  );

  /** Starts a run, ending any other. With `compiled`, it waits for no compiler. */
  run(
    request: RunRequest,
    files: BrowserFiles,
    onEvent: (event: RunEvent) => void,
    compiled?: CompiledProgram,
  ): void {
    this.onEvent = onEvent;
    this.earlyTasks = [];
    this.retry =
      this.frame && (() => this.run(request, files, onEvent, compiled));
    const run = ++this.runs;
    const frame = this.openFrame();
    frame.ready(request.language, !compiled).then(
      () => {
        if (run !== this.runs) return;
        frame.send({ type: "run", run, request, files, compiled });
        this.heartbeat.start();
      },
      () => {
        if (run === this.runs) this.fail(NOT_LOADED);
      },
    );
  }

  /** No event follows. */
  stop(): void {
    this.onEvent = this.retry = undefined;
    this.runs++;
    this.frame?.send({ type: "stop" });
  }

  private replaceFrame(): void {
    this.frame?.remove();
    this.frame = undefined;
    if (this.retry) this.retry();
    else this.fail(DIED);
  }

  /** Fetches ahead of a run. */
  prepare(language: LanguageId, withCompiler: boolean): void {
    this.openFrame().prepare(language, withCompiler);
  }

  private openFrame(): Frame {
    this.frame ??= takeFrame();
    this.frame.onMessage = (message) => this.receive(message);
    return this.frame;
  }

  private receive(message: FromFrame): void {
    this.heartbeat.heard();
    this.retry = undefined;
    if (!this.onEvent) this.heartbeat.stop();
    if (message === "pong") return;
    const { run, event } = message;
    if (run !== this.runs) return;
    const checked = v.safeParse(eventSchema, event, { abortEarly: true });
    if (!checked.success) return this.fail(SENSELESS);
    const { output } = checked;
    if (output.type === "tasks") return void this.earlyTasks.push(output.tasks);
    if (output.type === "finished" && output.trace) {
      output.trace.tasks = [
        ...this.earlyTasks.splice(0),
        output.trace.tasks,
      ].flat();
      if (!referencesHold(output.trace)) return this.fail(SENSELESS);
    }
    const { onEvent } = this;
    if (output.type === "finished") this.onEvent = undefined;
    onEvent?.(output);
  }

  private fail(message: string): void {
    const { onEvent } = this;
    if (!onEvent) return;
    this.stop();
    onEvent({ type: "finished", problem: { type: "Error", message } });
  }
}
