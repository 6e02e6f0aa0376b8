import { groups } from "d3-array";
import type { BlockStored } from "../../trace/cluster-events";
import type { Holdings } from "../../trace/cluster-state";
import { historyOf } from "../../trace/history";
import { recordsWritten } from "../../trace/report";
import type { TaskRecord, Trace } from "../../trace/trace";
import {
  broadcastName,
  counted,
  formatBytes,
  rddName,
} from "../../views/wording";

/** One entry in a list of what an executor or the driver has. */
export interface Thing {
  name: string;
  detail?: string;
  kind?: string;
  /** What it is counted under, and as, when its list is long. */
  family?: { name: string; noun: string };
}

const LISTED_ONE_BY_ONE = 6;

/** In a long list, those of one family and kind become one entry. */
export function condense(things: Thing[]): Thing[] {
  if (things.length <= LISTED_ONE_BY_ONE) return things;
  const keyOf = ({ name, kind, family }: Thing) =>
    JSON.stringify([kind, family ?? name]);
  return groups(things, keyOf).map(([, all]) => {
    const [{ family, kind }] = all;
    return family && all.length > 1
      ? { name: family.name, detail: counted(all.length, family.noun), kind }
      : all[0];
  });
}

export function describeTask(
  trace: Trace,
  task: TaskRecord,
  isRunning: boolean,
): Thing {
  const as = (noun: string, kind?: string, detail?: string): Thing => ({
    name: `stage ${task.stage} · p${task.partition}`,
    family: { name: `stage ${task.stage}`, noun },
    kind,
    detail,
  });
  const isRepeat = historyOf(trace).repeatOf(task) !== undefined;
  if (isRunning) return as("task", "running", isRepeat ? "again" : undefined);
  if (task.failure)
    return as(
      "failed task",
      "failed",
      task.failure.shuffle === undefined ? "✕ failed" : "✕ fetch failed",
    );
  return isRepeat ? as("repeat", "repeat", "again") : as("task");
}

export function describeBlock(
  trace: Trace,
  { rdd, partition, bytes, cause }: BlockStored,
): Thing {
  const [name, isReplica] = [rddName(trace, rdd), cause === "replica"];
  return {
    name: `${name} · p${partition}`,
    detail: formatBytes(bytes) + (isReplica ? " · replica" : ""),
    kind: "block",
    family: { name, noun: isReplica ? "replica" : "block" },
  };
}

export function describeOutput(task: TaskRecord): Thing {
  return {
    name: `stage ${task.stage} · p${task.partition}`,
    detail: counted(recordsWritten(task), "record"),
    kind: "files",
    family: { name: `stage ${task.stage}`, noun: "map output" },
  };
}

export function describeBroadcast(trace: Trace, id: number): Thing {
  const bytes = trace.broadcasts.find((each) => each.id === id)?.bytes ?? 0;
  return {
    name: broadcastName(trace, id),
    detail: formatBytes(bytes),
    kind: "arrival",
  };
}

export function describeLoss(
  trace: Trace,
  { blocks, outputs, broadcasts }: Holdings,
): Thing[] {
  const lost = (thing: Thing, detail: string): Thing => ({
    ...thing,
    detail,
    kind: "lost",
  });
  return [
    ...outputs.map((task) => lost(describeOutput(task), "files")),
    ...blocks.map((block) => lost(describeBlock(trace, block), "block")),
    ...broadcasts.map((id) => lost(describeBroadcast(trace, id), "broadcast")),
  ];
}
