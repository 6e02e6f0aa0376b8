import { ShuffleDependency } from "./dependency";
import type { RDD } from "./rdd";

/** An RDD and everything it is computed from, oldest first. */
export function ancestry(rdd: RDD, through: "narrow" | "all"): RDD[] {
  const found = new Set([rdd]);
  for (const member of found) {
    for (const dependency of member.dependencies) {
      if (through === "all" || !(dependency instanceof ShuffleDependency))
        found.add(dependency.rdd);
    }
  }
  return [...found].sort((a, b) => a.id - b.id);
}
