import { sum } from "d3-array";
import { isSampling } from "../../trace/report";
import type { JobRecord, TaskRecord, Trace } from "../../trace/trace";
import { counted, listed, partitionList } from "../wording";
import { code, codeList, type Phrase } from "../phrase";
import {
  mergeFunctionOf,
  mergingsOf,
  returnOf,
  stoppedEarly,
  zeroOf,
  type Return,
} from "./returns";

// What the narration says of results on their way to the driver.

const SHORT = { limit: 16 };

/** `tasks` are in the order that the driver took them. */
export function tellResults(
  trace: Trace,
  job: JobRecord,
  tasks: TaskRecord[],
): Phrase[] {
  if (tasks.length === 1) return tellOne(job, tasks[0]);
  const order = listed(
    tasks.map(({ partition }) => `p${partition}`),
    8,
  );
  return [
    trace.stages[tasks[0].stage].finishOrder
      ? `The tasks finish in the order ${order}. `
      : "",
    ...tellMany(job, tasks),
  ];
}

function tellOne(job: JobRecord, task: TaskRecord): Phrase[] {
  const [who, sent] = [`p${task.partition}`, returnOf(job, task)];
  if (!sent) return [`${who} reports that it is done.`];
  switch (sent.kind) {
    case "file":
      return [`${who} is now the file `, code(sent.name), "."];
    case "value":
      return [`${who} sends `, code(sent.text), "."];
    case "part":
      return tellPart(job, task, sent);
  }
  if (isSampling(job)) return [`${who} sends a sample of its keys.`];
  if (sent.count === 0) return [`${who} has nothing to send.`];
  return [
    `${who} sends `,
    ...(sent.texts.length > 0
      ? codeList(sent.texts, { ...SHORT, count: sent.count })
      : [counted(sent.count, "element")]),
    stoppedEarly(job, task) ? ", and has read no further." : ".",
  ];
}

function tellPart(
  job: JobRecord,
  { partition }: TaskRecord,
  { text }: Return & { kind: "part" },
): Phrase[] {
  if (text === undefined) return [`p${partition} is empty, so it has no part.`];
  const mergings = mergingsOf(job);
  const own = mergings.find((each) => each.partition === partition);
  const sends = [`p${partition} sends its part, `, code(text)];
  if (!own) return [`p${partition} sends its part.`];
  if (own.before === undefined)
    return [...sends, ", which the driver starts from."];
  return [
    ...sends,
    own === mergings[0] && zeroOf(job) !== undefined
      ? ". The driver too starts from the zero value, "
      : ". The driver has ",
    code(own.before),
    mergeFunctionOf(job) === "f"
      ? ", and the tasks’ own function makes "
      : ", and merging the two makes ",
    code(own.total!),
    ".",
  ];
}

function tellMany(job: JobRecord, tasks: TaskRecord[]): Phrase[] {
  const all = tasks.flatMap((task) => returnOf(job, task) ?? []);
  const each = `Each of the ${counted(tasks.length, "task")}`;
  const texts = all.flatMap((sent) => ("text" in sent && sent.text) || []);
  switch (all.at(0)?.kind) {
    case undefined:
      return [`${each} reports that it is done.`];
    case "file":
      return [
        `${each} has written a part file of its own. The elements do not go to the driver.`,
      ];
    case "value":
      return [
        `${each} sends one value, not its elements: `,
        ...codeList(texts, { ...SHORT, most: 6 }),
        ".",
      ];
    case "part":
      return tellParts(job, tasks);
  }
  if (isSampling(job)) return [`${each} sends a sample of its keys.`];
  const count = sum(all, (sent) => ("count" in sent ? sent.count : 0));
  const stopped = tasks
    .filter((task) => stoppedEarly(job, task))
    .map(({ partition }) => partition);
  return [
    `${counted(tasks.length, "task")} send ${counted(count, "element")} in all, and the driver takes them in partition order.`,
    stopped.length > 0 ? ` ${partitionList(stopped)} stopped early.` : "",
  ];
}

function tellParts(job: JobRecord, tasks: TaskRecord[]): Phrase[] {
  const zero = zeroOf(job);
  const parts = tasks.flatMap((task) => {
    const sent = returnOf(job, task);
    return sent?.kind === "part" ? (sent.text ?? []) : [];
  });
  if (parts.length === 0) return ["No task has a part to send."];
  const how =
    mergeFunctionOf(job) === "f" ? " with the tasks’ own function" : "";
  const merging = [
    parts.length === 1
      ? "The driver gets one part, "
      : `The driver merges the parts `,
    ...codeList(parts, { limit: 12 }),
    parts.length === 1 ? "." : `${how}.`,
  ];
  if (zero === undefined) return merging;
  const { length } = job.merge!.steps;
  return [
    ...merging,
    " The zero value ",
    code(zero, 12),
    // A tree has used it in its own levels too.
    length === tasks.length && job.call.method !== "treeAggregate"
      ? ` is used ${length + 1} times: once in each task, and once on the driver.`
      : " goes into each of these parts, and once more on the driver.",
  ];
}
