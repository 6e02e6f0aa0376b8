import { ShuffleDependency } from "./dependency";
import type { RDD } from "./rdd";

/** Spark's drawing of a lineage: a step to the right at each shuffle. */
export function toDebugString(root: RDD): string {
  const lines: string[] = [];
  // The brackets hold the storage level, which is empty for an RDD that is not persisted.
  const text = (rdd: RDD) => `${rdd.toString()} []`;

  const addParents = (rdd: RDD, prefix: string): void => {
    rdd.dependencies.forEach((dependency, index, all) => {
      const parent = dependency.rdd;
      if (dependency instanceof ShuffleDependency) {
        const base = prefix.replace(/\|\s+$/, "");
        const gutter = index === all.length - 1 ? "  " : "| ";
        lines.push(`${base}+-${size(parent)} ${text(parent)}`);
        addParents(parent, base + gutter + rail(parent));
      } else {
        lines.push(prefix + text(parent));
        addParents(parent, prefix);
      }
    });
  };

  lines.push(`${size(root)} ${text(root)}`);
  addParents(root, rail(root));
  return lines.join("\n");
}

function size(rdd: RDD): string {
  return `(${rdd.partitions.length})`;
}

/** A bar under the middle of the size. */
function rail(rdd: RDD): string {
  const width = size(rdd).length;
  const before = Math.floor((width - 1) / 2);
  return `${" ".repeat(before)}|${" ".repeat(width - before)}`;
}
