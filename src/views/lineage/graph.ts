import { tasksByStage } from "../../trace/report";
import {
  cutsOf,
  dependenciesOf,
  shufflesSpared,
} from "../../trace/stage-lineage";
import type {
  JobRecord,
  RddRecord,
  StageRecord,
  TaskRecord,
  Trace,
} from "../../trace/trace";
import { counted, formatCount, methodOf } from "../wording";

/** A lineage, cut into stages. An RDD that two stages compute is a node in each. */
export interface LineageGraph {
  stages: LineageStage[];
  shuffles: { from: LineageStage; to: LineageStage; reader: LineageNode }[];
}

export interface LineageStage {
  title: string;
  note: string;
  /** Whether it ran in this job. */
  ran: boolean;
  /** Oldest first, so the last is the stage's output. */
  nodes: LineageNode[];
}

export interface LineageNode {
  rdd: RddRecord;
  title: string;
  lines: string[];
  /** How it is kept, and what of it was read from there. */
  mark?: string;
  /** Its stage ran, but found what comes after it in a cache. */
  isIdle: boolean;
  /** The checkpoint that stands in for its lineage. */
  isCheckpoint: boolean;
  /** Through narrow dependencies. */
  parents: LineageNode[];
}

interface Cut extends Omit<LineageStage, "nodes"> {
  rdds: number[];
  shuffle?: number;
  persisted?: StageRecord["persisted"];
  tasks: TaskRecord[];
}

export function jobLineage(trace: Trace, job: JobRecord): LineageGraph {
  const byStage = tasksByStage(trace);
  const spared = new Set(
    job.stages.flatMap((id) =>
      shufflesSpared(trace, trace.stages[id], byStage[id]),
    ),
  );
  const cuts = job.stages.map((id): Cut => {
    const { status, tasks, rdds, shuffle, persisted } = trace.stages[id];
    const notes = {
      done: counted(tasks, "task"),
      skipped: spared.has(shuffle!) ? "skipped · cached" : "skipped",
      failed: "failed",
      pending: "never started",
    };
    return {
      title: `Stage ${id}`,
      note: notes[status],
      ran: status === "done" || status === "failed",
      rdds,
      shuffle,
      persisted,
      tasks: byStage[id],
    };
  });
  return connect(trace, cuts);
}

/** The RDDs at the end of a lineage that no job has used. */
export function unusedRdds({ rdds, stages, events }: Trace): RddRecord[] {
  const used = new Set([
    ...stages.flatMap((stage) => stage.rdds),
    ...events.flatMap((event) =>
      event.type === "checkpointed" ? event.checkpoint : [],
    ),
    ...rdds.flatMap((rdd) => rdd.dependencies.map(({ parent }) => parent)),
  ]);
  return rdds.filter((rdd) => !used.has(rdd.id));
}

/** What lies behind the unused RDDs, cut at its shuffles. */
export function unusedLineage(trace: Trace): LineageGraph {
  const ends = new Map<string, { rdd: number; shuffle?: number }>(
    unusedRdds(trace).map(({ id }) => [`rdd ${id}`, { rdd: id }]),
  );
  const cuts: Cut[] = [];
  const checkpoints = cutsOf(trace, { rdds: trace.rdds.map(({ id }) => id) });
  for (const end of ends.values()) {
    const members = new Set([end.rdd]);
    for (const member of members) {
      for (const { parent, shuffle } of dependenciesOf(
        trace,
        member,
        checkpoints,
      )) {
        if (shuffle)
          ends.set(`shuffle ${shuffle.id}`, {
            rdd: parent,
            shuffle: shuffle.id,
          });
        else members.add(parent);
      }
    }
    const rdds = [...members].sort((a, b) => a - b);
    cuts.push({
      title: "Stage",
      note: "not run",
      ran: false,
      rdds,
      shuffle: end.shuffle,
      persisted: rdds.flatMap((rdd) => {
        const level = trace.rdds[rdd].storageLevel;
        return level ? { rdd, level } : [];
      }),
      tasks: [],
    });
  }
  return connect(trace, cuts.reverse());
}

function connect(trace: Trace, cuts: Cut[]): LineageGraph {
  const checkpoints = cutsOf(trace, { rdds: cuts.flatMap(({ rdds }) => rdds) });
  const saved = new Map(
    [...checkpoints.values()].map((cut) => [cut.checkpoint, cut]),
  );
  const stages = cuts.map(
    ({ title, note, ran, rdds, persisted, tasks }): LineageStage => {
      const nodes = new Map<number, LineageNode>();
      const partitions = tasks.flatMap((task) => task.partitions);
      const touched = new Set(partitions.map(({ rdd }) => rdd));
      const read = partitions.filter(({ source }) => source);
      // A checkpoint is made after the RDDs that come to depend on it.
      const ordered = rdds.toSorted(
        (a, b) => Number(saved.has(b)) - Number(saved.has(a)),
      );
      for (const rdd of ordered.map((id) => trace.rdds[id])) {
        const parents = dependenciesOf(trace, rdd.id, checkpoints).flatMap(
          ({ parent, shuffle }) => (shuffle ? [] : (nodes.get(parent) ?? [])),
        );
        const cut = saved.get(rdd.id);
        const isIdle = !cut && read.length > 0 && !touched.has(rdd.id);
        const level = persisted?.find((each) => each.rdd === rdd.id)?.level;
        const cached = new Set(
          read
            .filter(
              (each) =>
                each.rdd === rdd.id && each.source!.place !== "checkpoint",
            )
            .map(({ index }) => index),
        ).size;
        const node = {
          rdd,
          parents,
          isIdle,
          isCheckpoint: !!cut,
          ...describe(rdd),
        };
        if (isIdle) node.lines[1] = `line ${rdd.call.line} · not run`;
        if (cut) {
          node.title = cut.isLocal ? "localCheckpoint" : "checkpoint";
          node.lines[1] = `replaces the lineage of [${cut.rdd}]`;
        }
        const use = cached > 0 ? ` · ${formatCount(cached)} read` : "";
        nodes.set(rdd.id, {
          ...node,
          mark: cut ? "lineage cut here" : level && level + use,
        });
      }
      return { title, note, ran, nodes: [...nodes.values()] };
    },
  );
  const writers = new Map(
    cuts.map(({ shuffle }, index) => [shuffle, stages[index]]),
  );
  const shuffles = stages.flatMap((to) =>
    to.nodes.flatMap((reader) =>
      dependenciesOf(trace, reader.rdd.id, checkpoints).flatMap(
        ({ shuffle }) => {
          const from = shuffle && writers.get(shuffle.id);
          return from ? { from, to, reader } : [];
        },
      ),
    ),
  );
  return { stages, shuffles };
}

function describe(rdd: RddRecord): Pick<LineageNode, "title" | "lines"> {
  const { call, variable, className, id, partitions, partitioner } = rdd;
  const size =
    partitions === undefined
      ? "partitions unknown"
      : counted(partitions, "partition");
  return {
    title: variable ? `${variable} = ${methodOf(call)}` : methodOf(call),
    lines: [
      `${className}[${id}]`,
      `line ${call.line} · ${partitioner ? `${size} · ${partitioner.kind}` : size}`,
    ],
  };
}
