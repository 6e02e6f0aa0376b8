import { extent, sum } from "d3-array";
import type { Checkpointed } from "../../trace/cluster-events";
import { sparkId } from "../../trace/logged";
import { relationsOf } from "../../trace/relations";
import { isSampling } from "../../trace/report";
import type { JobRecord, StageRecord, Trace } from "../../trace/trace";
import { partitionerDropped, partitionerName } from "../reasons/partitioners";
import { dependencyKind } from "../reasons/why-dependency";
import { counted, formatCount, methodOf, placeOf } from "../wording";
import {
  isWide,
  UNUSED,
  type FoldNode,
  type JobNode,
  type LineageEdge,
  type LineageNode,
  type RddNode,
} from "./graph";
import { describeUsage, usageOf } from "./usage";

// The words on the lineage's nodes, edges and frames.

export interface Card {
  title: string;
  lines: string[];
  /** For an RDD: its partitions, and how often they were computed. */
  work?: { size: string; usage: string };
  marks: { text: string; tone: "placed" | "lost" | "kept" }[];
}

export function cardOf(trace: Trace, node: LineageNode): Card {
  if (node.kind === "rdd") return rddCard(trace, node);
  return node.kind === "job" ? jobCard(trace, node) : foldCard(trace, node);
}

function rddCard(trace: Trace, { rdd, call }: RddNode): Card {
  const { id, variable, className, partitions, partitioner, storageLevel } =
    rdd;
  const cut = cutAt(trace, id);
  if (cut?.checkpoint === id)
    return {
      title: cut.isLocal ? "localCheckpoint" : "checkpoint",
      lines: [
        `${className}[${sparkId(rdd)}]`,
        `replaces the lineage of [${sparkId(trace.rdds[cut.rdd])}]`,
      ],
      marks: [],
    };
  const { hits } = usageOf(trace)[id];
  const inside = relationsOf(trace).hidden.has(id) ? "inside " : "";
  const marks: Card["marks"] = [];
  if (partitioner)
    marks.push({ text: partitionerName(partitioner), tone: "placed" });
  else if (partitionerDropped(trace, rdd))
    marks.push({ text: "partitioner lost", tone: "lost" });
  if (storageLevel)
    marks.push({
      text: storageLevel + (hits > 0 ? ` · ${counted(hits, "read")}` : ""),
      tone: "kept",
    });
  if (cut) marks.push({ text: "checkpoint: lineage cut", tone: "kept" });
  const size =
    partitions === undefined
      ? "size unknown"
      : counted(partitions, "partition");
  // A log does not say how often a partition was computed.
  if (rdd.logged)
    return {
      title: inside + methodOf(call),
      lines: [
        `${rdd.logged.name ?? className}[${rdd.logged.id}]`,
        [size, placeOf(call)].filter(Boolean).join(" · "),
      ],
      marks,
    };
  return {
    title: variable
      ? `${variable} = ${methodOf(call)}`
      : inside + methodOf(call),
    lines: [`${className}[${id}] · line ${call.line}`],
    work: {
      size,
      usage: describeUsage(trace, id),
    },
    marks,
  };
}

/** The checkpoint that saved an RDD, or that it is. */
export function cutAt(trace: Trace, rdd: number): Checkpointed | undefined {
  return trace.events
    .filter((event) => event.type === "checkpointed")
    .find((cut) => cut.rdd === rdd || cut.checkpoint === rdd);
}

/** "collect", "sortBy samples", "checkpoint". */
export function jobName(job: JobRecord): string {
  return (
    job.purpose ?? methodOf(job.call) + (isSampling(job) ? " samples" : "")
  );
}

export function hasFailed(
  trace: Trace,
  { stages, logged }: JobRecord,
): boolean {
  if (logged) return logged.failure !== undefined;
  return stages.length > 0 && trace.stages[stages.at(-1)!].status !== "done";
}

/** "2 stages (1 skipped) · 3 tasks". Tasks are those that ran, each attempt counted. */
export function describeWork(trace: Trace, stages: number[]): string {
  const { tasksOfStage } = relationsOf(trace);
  const skipped = stages.filter((id) => trace.stages[id].status === "skipped");
  const tasks = sum(stages, (id) => tasksOfStage[id].length);
  const aside =
    skipped.length > 0 ? ` (${formatCount(skipped.length)} skipped)` : "";
  return `${counted(stages.length, "stage")}${aside} · ${counted(tasks, "task")}`;
}

function jobCard(trace: Trace, { jobs }: JobNode): Card {
  const [first, last] = [jobs[0], jobs.at(-1)!];
  const [from, to] = [sparkId(first), sparkId(last)];
  const which =
    first === last
      ? `Job ${from}`
      : to - from === jobs.length - 1
        ? `Jobs ${from}–${to}`
        : counted(jobs.length, "job");
  const stages = jobs.flatMap((job) => job.stages);
  const failed = hasFailed(trace, last) ? "failed · " : "";
  return {
    title: `${which} · ${jobName(first)}`,
    lines: [failed + describeWork(trace, stages)],
    marks: [],
  };
}

function foldCard(trace: Trace, { fold, calls, rdds, jobs }: FoldNode): Card {
  const { rounds } = fold;
  const [top, bottom] = extent(calls, ({ line }) => line);
  const shuffles = sum(
    rdds,
    (rdd) =>
      trace.rdds[rdd].dependencies.filter((_, dependency) =>
        isWide(trace, { rdd, dependency }),
      ).length,
  );
  const counts = { RDD: rdds.length, shuffle: shuffles, job: jobs.length };
  const title = !rounds
    ? counted(fold.end - fold.start, "more call")
    : rounds.first === rounds.last
      ? `Round ${formatCount(rounds.first)}`
      : `Rounds ${formatCount(rounds.first)}–${formatCount(rounds.last)}`;
  return {
    title: trace.log
      ? title
      : `${title} · ${top === bottom ? `line ${top}` : `lines ${top}–${bottom}`}`,
    lines: [
      [...new Set(calls.map(methodOf))].join(", "),
      Object.entries(counts)
        .filter(([, count]) => count > 0)
        .map(([noun, count]) => counted(count, noun))
        .join(" · "),
    ],
    marks: [],
  };
}

/** Empty for a plain one-to-one edge, which is too common to name. */
export function edgeLabel(trace: Trace, edge: LineageEdge): string {
  const times = edge.count > 1 ? `×${formatCount(edge.count)}` : "";
  if (!edge.dependency) return times;
  const { rdd, dependency } = edge.dependency;
  const { dependencies, partitioner } = trace.rdds[rdd];
  const { shuffle, logged } = dependencies[dependency];
  if (logged === "unknown") return `narrow or wide ${times}`.trim();
  if (shuffle || logged) {
    const writer =
      shuffle && trace.stages.find((stage) => stage.shuffle === shuffle.id);
    // The frame above is only the first stage that had the RDD.
    const isElsewhere =
      writer && edge.from.kind === "rdd" && writer.id !== edge.from.frame;
    if (times) return `wide · shuffle ${times}`;
    return isElsewhere ? `shuffle from stage ${writer.id}` : "wide · shuffle";
  }
  if (edge.to.kind === "rdd" && cutAt(trace, edge.to.rdd.id))
    return "narrow · cut";
  const kind = dependencyKind(trace, rdd, dependency);
  const name =
    kind !== "one to one"
      ? `narrow · ${kind}`
      : partitioner && dependencies.length > 1
        ? "narrow · in place"
        : "";
  return `${name} ${times}`.trim();
}

/** "3 tasks", "skipped", "failed". */
export function stageStatus(
  trace: Trace,
  { id, status, logged }: StageRecord,
): string {
  const tasks = counted(relationsOf(trace).tasksOfStage[id].length, "task");
  return {
    done: (logged?.attempts.length ?? 0) > 1 ? `retried · ${tasks}` : tasks,
    skipped: "skipped",
    failed: "failed",
    pending: "never started",
    unfinished: "unfinished",
  }[status];
}

export function frameLabel(
  trace: Trace,
  frame: number,
): { title: string; note: string } {
  return frame === UNUSED
    ? { title: "No stage", note: "not run" }
    : {
        title: `Stage ${sparkId(trace.stages[frame])}`,
        note: stageStatus(trace, trace.stages[frame]),
      };
}
