import * as v from "valibot";
import {
  problemSchema,
  referencesHold,
  taskSchema,
  traceSchema,
} from "../../trace/schema";
import type { TaskRecord } from "../../trace/trace";
import type { RunEvent, RunRequest } from "../protocol";
import type {
  BrowserFiles,
  FromFrame,
  Handshake,
  ToFrame,
} from "./frame-protocol";
import frameScript from "./frame-script?script";

/** No network, and with the `sandbox` attribute no page and no storage either. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

const SENSELESS =
  "The run sent back a record that makes no sense, so it was stopped.";

const eventSchema: v.GenericSchema<unknown, RunEvent> = v.variant("type", [
  v.object({ type: v.literal("output"), text: v.string() }),
  v.object({ type: v.literal("outputCut") }),
  v.object({ type: v.literal("tasks"), tasks: v.array(taskSchema) }),
  v.object({
    type: v.literal("progress"),
    progress: v.object({
      stage: v.number(),
      finished: v.number(),
      tasks: v.number(),
    }),
  }),
  v.object({
    type: v.literal("finished"),
    trace: v.optional(traceSchema),
    problem: v.optional(problemSchema),
    values: v.optional(
      v.array(v.object({ line: v.number(), text: v.string() })),
    ),
  }),
]);

/** The page's end of the frame that programs run in. Whatever comes out of it is checked. */
export class Sandbox {
  private port?: Promise<MessagePort>;
  private runs = 0;
  private earlyTasks: TaskRecord[][] = [];
  private onEvent?: (event: RunEvent) => void;

  /** Starts a run, ending any other. */
  run(
    request: RunRequest,
    files: BrowserFiles,
    onEvent: (event: RunEvent) => void,
  ): void {
    this.onEvent = onEvent;
    this.earlyTasks = [];
    this.post({ type: "run", run: ++this.runs, request, files });
  }

  /** No event follows. */
  stop(): void {
    this.onEvent = undefined;
    this.post({ type: "stop" });
  }

  private post(message: ToFrame): void {
    (this.port ??= this.open()).then(
      (port) => port.postMessage(message),
      () => {
        this.port = undefined;
        this.fail(
          "The engine could not be loaded. Check the connection, then run again.",
        );
      },
    );
  }

  private async open(): Promise<MessagePort> {
    const { default: workerScript } = await import("./worker-script?script");
    const frame = document.createElement("iframe");
    frame.hidden = true;
    frame.title = "Cluster";
    frame.setAttribute("sandbox", "allow-scripts");
    frame.allow = "cross-origin-isolated *";
    frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
    await new Promise((resolve) => {
      frame.onload = resolve;
      document.body.append(frame);
    });
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<FromFrame>) => this.receive(data);
    frame.contentWindow!.postMessage(
      { workerScript } satisfies Handshake,
      "*",
      [port2],
    );
    return port1;
  }

  private receive({ run, event }: FromFrame): void {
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
    this.onEvent?.(output);
  }

  private fail(message: string): void {
    const { onEvent } = this;
    if (!onEvent) return;
    this.stop();
    onEvent({ type: "finished", problem: { type: "Error", message } });
  }
}
