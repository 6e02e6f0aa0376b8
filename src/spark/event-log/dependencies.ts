import { append } from "../../trace/append";
import type { HeardStage } from "./application";
import type { HeardRdd } from "./rdds";

export type Width = "narrow" | "wide" | "unknown";

const ALWAYS_WIDE = /^(Shuffled|CustomShuffled)\w*RDD$/;
const ALWAYS_NARROW =
  /^(MapPartitions\w*|Union|PartitionerAwareUnion|Coalesced|Cartesian|Zipped\w+|PartitionwiseSampled|PartitionPruning|Python|Pairwise)RDD\d?$/;
/** Each of their dependencies is a shuffle, or else one to one. */
const CO_PARTITIONED = /^(CoGrouped|Subtracted)RDD$/;

/**
 * Whether each RDD reaches each of its parents through a shuffle, which a log does not say.
 *
 * A stage lists all the narrow ancestors of its RDD, so a parent outside it is behind a shuffle.
 * One inside it may be behind a shuffle as well, as in `a.union(a.groupByKey())`. The stage then
 * has a parent stage for each such shuffle, and classes and counts mostly tell which edges they are.
 */
export function widthsOf(
  rdds: Map<number, HeardRdd>,
  stages: Map<number, HeardStage>,
): (child: number, parent: number) => Width {
  const known = new Map<string, Width>();
  const widthOf = (child: number, parent: number) =>
    known.get(`${child} ${parent}`) ?? "unknown";
  const settle = (child: number, parent: number, width: Width) =>
    known.set(`${child} ${parent}`, width);

  for (const stage of stages.values()) {
    const members = new Set(stage.rdds);
    const readers = new Map<number, HeardRdd[]>();
    for (const rdd of stage.rdds.map((id) => rdds.get(id)!)) {
      // By then it reads its checkpoint, and its old parents say nothing.
      if (rdd.checkpoint && members.has(rdd.checkpoint.rdd)) continue;
      for (const parent of rdd.parents) {
        if (!members.has(parent)) settle(rdd.id, parent, "wide");
        else append(readers, parent, rdd);
      }
    }
    const written = stage.parents.map((id) => stages.get(id)?.rdds[0]);
    for (const [parent, children] of readers) {
      const shuffles = written.filter((rdd) => rdd === parent).length;
      const isSure = !written.includes(undefined);
      for (const child of children) {
        const width =
          shuffles === 0 && isSure
            ? "narrow"
            : widthByClass(child, rdds.get(parent)!);
        if (width !== "unknown") settle(child.id, parent, width);
      }
      const having = (width: Width) =>
        children.filter(({ id }) => widthOf(id, parent) === width);
      const open = having("unknown");
      // The readers of a query's exchange share one shuffle, so only more edges than shuffles is no proof.
      const left = shuffles - having("wide").length;
      if (!isSure || left < 0 || (left > 0 && left !== open.length)) continue;
      for (const { id } of open) settle(id, parent, left ? "wide" : "narrow");
    }
  }
  return widthOf;
}

function widthByClass(child: HeardRdd, parent: HeardRdd): Width {
  const { className = "" } = child;
  if (ALWAYS_WIDE.test(className)) return "wide";
  if (ALWAYS_NARROW.test(className)) return "narrow";
  return CO_PARTITIONED.test(className) &&
    child.partitions !== parent.partitions
    ? "wide"
    : "unknown";
}
