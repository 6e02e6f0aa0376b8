import { groups } from "d3-array";
import { siteOf } from "../../trace/calls";
import { relationsOf } from "../../trace/relations";
import type { Call, JobRecord, RddRecord, Trace } from "../../trace/trace";
import { foldSteps, type Fold, type Windows } from "./folds";

/**
 * The whole application's lineage, with each RDD once.
 *
 * - A node's *frame* is the first stage that had its RDD. Later stages may compute it too.
 * - A call's hidden RDDs lie *under* the nodes that they lead to, until the call is unfolded.
 *
 * `folds` folds its loops. `ranks`, `slots` and `layout` then put it in rows at most two wide.
 */
export interface LineageGraph {
  /** In the order that the program made them. */
  nodes: LineageNode[];
  edges: LineageEdge[];
}

export type LineageNode = RddNode | JobNode | FoldNode;

interface Place {
  /** The same however the rest is folded. */
  key: string;
  /** A stage's id or `UNUSED`. A fold across stages has none. */
  frame?: number;
  /** All that it stands for. */
  rdds: number[];
  jobs: JobRecord[];
}

interface CallNode extends Place {
  call: Call;
  /** How many hidden RDDs lead to it, whether or not they are folded. */
  inner: number;
  isUnfolded: boolean;
}

export interface RddNode extends CallNode {
  kind: "rdd";
  rdd: RddRecord;
}

/** The jobs that one call ran on one RDD. */
export interface JobNode extends CallNode {
  kind: "job";
}

export interface FoldNode extends Place {
  kind: "fold";
  fold: Fold;
  /** Those of one round, if it is a loop's. */
  calls: Call[];
}

export interface LineageEdge {
  from: LineageNode;
  to: LineageNode;
  /** The most telling of those it stands for. Absent from an RDD to its job, or from its checkpoint. */
  dependency?: Link;
  /** More than 1 only beside a fold. */
  count: number;
}

export interface Link {
  rdd: number;
  dependency: number;
}

export interface Folding {
  showsHidden: boolean;
  /** The calls that are the other way round. */
  except: ReadonlySet<number>;
  windows: Windows;
}

export const FOLDED: Folding = {
  showsHidden: false,
  except: new Set(),
  windows: new Map(),
};

/** The frame of the RDDs that no stage had. */
export const UNUSED = -1;

export function lineageOf(trace: Trace, folding = FOLDED): LineageGraph {
  const { nodes, inputs } = callNodes(trace, folding);
  const steps = groups(nodes, ({ call }) => call.id)
    .sort(([a], [b]) => a - b)
    .map(([, step]) => step);
  const shownAs = new Map<LineageNode, LineageNode>();
  const shown = foldSteps(
    steps.map(([{ call }]) => siteOf(call)),
    folding.windows,
  ).flatMap((item): LineageNode[] => {
    if (typeof item === "number") return steps[item];
    const folded = steps.slice(item.start, item.end);
    const node = foldNode(item, folded);
    for (const member of folded.flat()) shownAs.set(member, node);
    return [node];
  });

  const ofRdd = new Map(
    nodes.flatMap((node) => (node.kind === "rdd" ? [[node.rdd.id, node]] : [])),
  );
  const edges = new Map<string, LineageEdge>();
  for (const node of nodes) {
    for (const [place, { parent, link }] of inputs.get(node)!.entries()) {
      const [from, to] = [ofRdd.get(parent)!, node].map(
        (end) => shownAs.get(end) ?? end,
      );
      if (from === to) continue;
      const side = to.kind === "fold" || from.kind === "fold";
      const key = `${from.key} ${to.key} ${side ? isWide(trace, link) : place}`;
      if (edges.has(key)) edges.get(key)!.count++;
      else edges.set(key, { from, to, dependency: link, count: 1 });
    }
  }
  return { nodes: shown, edges: [...edges.values()] };
}

export function isWide({ rdds }: Trace, link?: Link): boolean {
  const dependency = link && rdds[link.rdd].dependencies[link.dependency];
  return Boolean(dependency?.shuffle) || dependency?.logged === "wide";
}

interface Input {
  parent: number;
  link?: Link;
}

/** The nodes before any loop is folded, and the RDDs that each one reads. */
function callNodes(trace: Trace, { showsHidden, except }: Folding) {
  const { hidden } = relationsOf(trace);
  const frames = new Map(
    trace.stages
      .toReversed()
      .flatMap(({ id, rdds }) => rdds.map((rdd) => [rdd, id] as const)),
  );
  const saves = trace.events.filter((event) => event.type === "checkpointed");
  const checkpointOf = new Map(saves.map((cut) => [cut.rdd, cut.checkpoint]));
  const originalOf = new Map(saves.map((cut) => [cut.checkpoint, cut.rdd]));
  const ownerOf = (rdd: number) => trace.rdds[originalOf.get(rdd) ?? rdd];
  const isUnfolded = (call: Call) => showsHidden !== except.has(call.id);
  const isFolded = (rdd: number) =>
    hidden.has(rdd) && !isUnfolded(ownerOf(rdd).call);

  const inputsOf = (rdd: number): Input[] => [
    ...trace.rdds[rdd].dependencies.map(({ parent }, dependency) => ({
      parent,
      link: { rdd, dependency },
    })),
    ...(checkpointOf.has(rdd) ? [{ parent: checkpointOf.get(rdd)! }] : []),
  ];
  /** Goes back through the RDDs that pass `test`, adding them to `passed`. A shuffle on the way wins. */
  const through = (
    direct: Input[],
    test: (rdd: number) => boolean,
    passed: Set<number>,
  ): Input[] =>
    direct.flatMap((input) => {
      if (!test(input.parent)) return input;
      passed.add(input.parent);
      return through(inputsOf(input.parent), test, passed).map((further) =>
        isWide(trace, input.link) ? { ...further, link: input.link } : further,
      );
    });

  const inputs = new Map<RddNode | JobNode, Input[]>();
  const add = (
    own: Pick<RddNode, "kind" | "rdd"> | Pick<JobNode, "kind">,
    { key, call, rdds, jobs }: Omit<Place, "frame"> & { call: Call },
    home: number | undefined,
    direct: Input[],
  ) => {
    const [under, inner] = [new Set(rdds), new Set<number>()];
    const found = through(direct, isFolded, under);
    if (!rdds.some((rdd) => hidden.has(rdd)))
      through(direct, (rdd) => hidden.has(rdd), inner);
    const frame = home === undefined ? home : (frames.get(home) ?? UNUSED);
    const node = { key, call, jobs, frame, rdds: [...under] };
    inputs.set(
      { ...own, ...node, inner: inner.size, isUnfolded: isUnfolded(call) },
      found,
    );
  };
  for (const rdd of trace.rdds.filter(({ id }) => !isFolded(id))) {
    const { id, call } = ownerOf(rdd.id);
    const place = { key: `rdd ${rdd.id}`, call, rdds: [rdd.id], jobs: [] };
    add({ kind: "rdd", rdd }, place, id, inputsOf(rdd.id));
  }
  const target = ({ stages }: JobRecord): number | undefined =>
    trace.stages[stages.at(-1)!]?.rdd;
  for (const [, jobs] of groups(
    trace.jobs,
    (job) => `${job.call.id} ${target(job)} ${job.purpose}`,
  )) {
    const [{ id, call }] = jobs;
    const parent = target(jobs[0]);
    const place = { key: `job ${id}`, call, rdds: [], jobs };
    add(
      { kind: "job" },
      place,
      parent,
      parent === undefined ? [] : [{ parent }],
    );
  }
  return { nodes: [...inputs.keys()], inputs };
}

function foldNode(fold: Fold, steps: (RddNode | JobNode)[][]): FoldNode {
  const members = steps.flat();
  const frames = new Set(members.map(({ frame }) => frame));
  return {
    kind: "fold",
    key: `fold ${fold.start}`,
    fold,
    frame: frames.size === 1 ? members[0].frame : undefined,
    rdds: [...new Set(members.flatMap(({ rdds }) => rdds))],
    jobs: members.flatMap(({ jobs }) => jobs),
    calls: steps.slice(0, fold.rounds?.length).map(([{ call }]) => call),
  };
}
