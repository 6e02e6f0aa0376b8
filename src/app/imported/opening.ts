import type { TaskRecord } from "../../trace/trace";
import type { Offered } from "../dropped-files";
import { stopPresenting } from "../present/presenting";
import { dismissTopic, notify } from "../state/notices";
import { addFiles } from "../state/files";
import type { ReadEvent, ReadRequest } from "./protocol";
import { isNamedAsLog } from "./recognise";
import { showImported, useReading } from "./state";

const TOPIC = "imported";
let cancelLast: (() => void) | undefined;

type Outcome = Extract<ReadEvent, { type: "read" | "refused" }>;

/**
 * Opens a log or a trace file, or says why not. With `mayBeData`, what is neither gets no message,
 * and the answer is false.
 */
export async function openRecord(
  request: ReadRequest,
  mayBeData = false,
): Promise<boolean> {
  const { offered } = request;
  const name = nameOf(offered);
  const outcome = await read(request, name);
  if (!outcome) return true;
  const refuse = (why: string) =>
    notify({
      topic: TOPIC,
      text: `${name} was not opened: ${why}.`,
      isError: true,
      action: {
        label: "Use it as data",
        perform: () => void addFiles(offered, true),
      },
    });
  if (outcome.type === "refused") {
    if (mayBeData && !outcome.isRecognised && !isNamedAsLog(offered))
      return false;
    refuse(outcome.why);
    return true;
  }
  dismissTopic(TOPIC);
  stopPresenting();
  const { file, logs, log } = outcome;
  if (!showImported({ name, offered, file, logs, log }))
    refuse("this trace file is damaged: its parts do not fit together");
  return true;
}

function nameOf(offered: Offered[]): string {
  const roots = new Set(offered.map(({ path }) => path.split("/")[0]));
  const [first = "That folder"] = roots;
  return roots.size > 1 ? `${first} and ${roots.size - 1} more` : first;
}

/** Undefined if it was cancelled. Files that turn out to be data leave another reading alone. */
function read(
  request: ReadRequest,
  name: string,
): Promise<Outcome | undefined> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), {
    type: "module",
  });
  const batches: TaskRecord[][] = [];
  return new Promise((resolve) => {
    const end = (outcome?: Outcome) => {
      worker.terminate();
      worker.onmessage = null;
      if (cancelLast === cancel) {
        cancelLast = undefined;
        useReading.setState({ reading: undefined });
      }
      resolve(outcome);
    };
    const cancel = () => end();
    worker.onerror = ({ message }) =>
      end({
        type: "refused",
        why: `the reader failed (${message ?? "it could not be loaded"})`,
        isRecognised: cancelLast === cancel,
      });
    worker.onmessage = ({ data: event }: MessageEvent<ReadEvent>) => {
      if (event.type === "tasks") return void batches.push(event.tasks);
      if (event.type === "read" && event.file.trace)
        event.file.trace.tasks = batches.flat();
      if (event.type !== "progress") return end(event);
      if (cancelLast !== cancel) cancelLast?.();
      cancelLast = cancel;
      useReading.setState({ reading: { name, cancel, ...event.progress } });
    };
    worker.postMessage(request);
  });
}
