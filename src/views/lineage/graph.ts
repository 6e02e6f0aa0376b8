import type { JobRecord, RddRecord, Trace } from "../../trace/trace";
import { counted, methodOf } from "../wording";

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
  /** Through narrow dependencies. */
  parents: LineageNode[];
}

interface Cut extends Omit<LineageStage, "nodes"> {
  rdds: number[];
  shuffle?: number;
}

export function jobLineage(trace: Trace, job: JobRecord): LineageGraph {
  const cuts = job.stages.map((id): Cut => {
    const { status, tasks, rdds, shuffle } = trace.stages[id];
    const notes = {
      done: counted(tasks, "task"),
      skipped: "skipped",
      failed: "failed",
      pending: "never started",
    };
    return {
      title: `Stage ${id}`,
      note: notes[status],
      ran: status === "done" || status === "failed",
      rdds,
      shuffle,
    };
  });
  return connect(trace, cuts);
}

/** The RDDs at the end of a lineage that no job has used. */
export function unusedRdds({ rdds, stages }: Trace): RddRecord[] {
  const used = new Set([
    ...stages.flatMap((stage) => stage.rdds),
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
  for (const end of ends.values()) {
    const members = new Set([end.rdd]);
    for (const member of members) {
      for (const { parent, shuffle } of trace.rdds[member].dependencies) {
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
    });
  }
  return connect(trace, cuts.reverse());
}

function connect(trace: Trace, cuts: Cut[]): LineageGraph {
  const stages = cuts.map(({ title, note, ran, rdds }): LineageStage => {
    const nodes = new Map<number, LineageNode>();
    for (const rdd of rdds.map((id) => trace.rdds[id])) {
      const parents = rdd.dependencies.flatMap(({ parent, shuffle }) =>
        shuffle ? [] : (nodes.get(parent) ?? []),
      );
      nodes.set(rdd.id, { rdd, parents, ...describe(rdd) });
    }
    return { title, note, ran, nodes: [...nodes.values()] };
  });
  const writers = new Map(
    cuts.map(({ shuffle }, index) => [shuffle, stages[index]]),
  );
  const shuffles = stages.flatMap((to) =>
    to.nodes.flatMap((reader) =>
      reader.rdd.dependencies.flatMap(({ shuffle }) => {
        const from = shuffle && writers.get(shuffle.id);
        return from ? { from, to, reader } : [];
      }),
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
