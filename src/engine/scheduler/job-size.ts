import { checkJobDepth, checkLimit, checkStageDepth, LIMITS } from "../limits";
import { ShuffleDependency } from "../rdd/dependency";
import type { RDD } from "../rdd/rdd";

interface Depth {
  /** The longest row of RDDs that ends here and crosses no shuffle. */
  rdds: number;
  shuffles: number;
}

const SOURCE: Depth = { rdds: 1, shuffles: 0 };

/** Refuses a job before any of it is on record. `lineage` is its RDDs, oldest first. */
export function checkJobSize(
  lineage: RDD[],
  soFar: { jobs: number; stages: number },
): void {
  checkLimit(soFar.jobs + 1, LIMITS.jobs, "jobs in a run");
  const depths = new Map<RDD, Depth>();
  let stages = soFar.stages + 1;
  for (const rdd of lineage) {
    const depth = { ...SOURCE };
    for (const dependency of rdd.dependencies) {
      // Only a checkpoint is younger than its reader, and it is a source.
      const { rdds, shuffles } = depths.get(dependency.rdd) ?? SOURCE;
      const isWide = dependency instanceof ShuffleDependency;
      if (isWide) stages++;
      else depth.rdds = Math.max(depth.rdds, rdds + 1);
      depth.shuffles = Math.max(depth.shuffles, shuffles + Number(isWide));
    }
    checkStageDepth(depth.rdds);
    checkJobDepth(depth.shuffles);
    depths.set(rdd, depth);
  }
  checkLimit(stages, LIMITS.stages, "stages in a run, skipped ones included");
}
