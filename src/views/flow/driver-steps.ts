import { groups } from "d3-array";
import { addsAgain } from "../../trace/repeated-updates";
import type { JobRecord, TaskRecord, Trace } from "../../trace/trace";
import {
  accumulatorName,
  broadcastName,
  counted,
  formatBytes,
  numbered,
} from "../wording";
import type { Delivery, Sending } from "./episodes";
import type { Column } from "./model";
import type { Step, Telling } from "./narration";
import { code, codeList, joined, type Phrase } from "../phrase";
import { tellResults } from "./result-steps";
import { DELIVERED_ONE_BY_ONE, type Schedule, type Span } from "./schedule";

// What the narration says of what passes between the driver and the executors.

export function tellBroadcast(trace: Trace, events: Sending[]): Telling {
  const [[id, sent], ...others] = groups(events, (event) => event.broadcast);
  const bytes = trace.broadcasts.find((each) => each.id === id)?.bytes ?? 0;
  const executors = numbered(
    "executor",
    sent.map(({ executor }) => executor),
    8,
  );
  return {
    name: "broadcast",
    tone: "narrow",
    lead: "Broadcast.",
    sentence: [
      code(broadcastName(trace, id)),
      ` (${formatBytes(bytes)}) is sent to ${executors}${others.length > 0 ? `, with ${counted(others.length, "other")}` : ""}. An executor gets it once, and all its tasks share that copy.`,
    ],
  };
}

export function deliverySteps(
  trace: Trace,
  job: JobRecord,
  { start, end }: Span,
  column: Column,
  schedule: Schedule,
): Step[] {
  const all = schedule.deliveries.filter(
    (delivery) => delivery.start >= start && delivery.end < end,
  );
  const alone = schedule.grain === "stage" ? 0 : DELIVERED_ONE_BY_ONE;
  return [...all.slice(0, alone).map((each) => [each]), all.slice(alone)]
    .filter((some) => some.length > 0)
    .map((some) => ({
      start: some[0].start,
      column,
      line: some[0].hasResult ? job.call.line : undefined,
      tone: "narrow",
      ...tellDeliveries(trace, job, some),
    }));
}

function tellDeliveries(
  trace: Trace,
  job: JobRecord,
  deliveries: Delivery[],
): Omit<Telling, "tone"> {
  const those = (test: (delivery: Delivery) => boolean) =>
    deliveries.filter(test).map(({ task }) => task);
  const results = those(({ hasResult }) => hasResult);
  const adding = those(({ hasAccumulators }) => hasAccumulators);
  const parts = [
    results.length > 0 ? tellResults(trace, job, results) : [],
    tellAccumulators(trace, adding),
    tellCopies(those(({ hasCopies }) => hasCopies)),
  ];
  const sentence = joined(
    parts.filter((part) => part.length > 0),
    " ",
  );
  if (results.length > 0)
    return job.call.method.startsWith("saveAs")
      ? { name: "files", lead: "Saved.", sentence }
      : { name: "results", lead: "Back to the driver.", sentence };
  return adding.length > 0
    ? { name: "accumulators", lead: "Back to the driver.", sentence }
    : { name: "copies", lead: "Nothing comes back.", sentence };
}

function tellAccumulators(trace: Trace, tasks: TaskRecord[]): Phrase[] {
  const id = tasks.at(0)?.accumulators![0]?.accumulator;
  if (id === undefined) return [];
  const updates = tasks
    .flatMap((task) => task.accumulators!)
    .filter(({ accumulator }) => accumulator === id);
  const isRepeated = tasks.some((task) => addsAgain(trace, task, id));
  return [
    "The driver adds ",
    ...codeList(
      updates.map(({ added }) => added),
      { limit: 12 },
    ),
    " to ",
    code(accumulatorName(trace, id)),
    ", which makes it ",
    code(updates.at(-1)!.total),
    isRepeated ? ": work that was computed before counts again." : ".",
  ];
}

function tellCopies(tasks: TaskRecord[]): Phrase[] {
  const first = tasks.at(0)?.changedCopies![0];
  if (!first) return [];
  const copies = tasks
    .flatMap((task) => task.changedCopies!)
    .filter(({ name }) => name === first.name);
  const isOne = copies.length === 1;
  return [
    isOne ? "The task’s copy of " : "The tasks’ copies of ",
    code(first.name),
    " (",
    ...codeList(
      copies.map(({ after }) => after),
      { most: 3, limit: 12 },
    ),
    `) ${isOne ? "is" : "are"} thrown away, so the driver’s stays `,
    code(first.before, 16),
    ".",
  ];
}
