import { checkLimit, LIMITS } from "../limits";
import { ShuffleDependency } from "./dependency";
import type { RDD } from "./rdd";

/** Spark's drawing of a lineage: a step to the right at each shuffle. */
export function toDebugString(root: RDD): string {
  const lines: string[] = [];
  // Spark shows the root's storage level on every line.
  const level = root.storageLevel.keepsBlocks
    ? root.storageLevel.description()
    : "";
  const add = (start: string, rdd: RDD, prefix: string): void => {
    // An RDD is listed once for each way to it, so diamonds double the lines.
    checkLimit(lines.length + 1, LIMITS.debugLines, "lines in a toDebugString");
    lines.push(
      `${start}${rdd.toString()} [${level}]`,
      ...cachedLine(rdd).map((line) => prefix + line),
    );
  };

  const addParents = (rdd: RDD, prefix: string): void => {
    rdd.dependencies.forEach((dependency, index, all) => {
      const parent = dependency.rdd;
      if (dependency instanceof ShuffleDependency) {
        const base = prefix.replace(/\|\s+$/, "");
        const gutter = index === all.length - 1 ? "  " : "| ";
        add(`${base}+-${size(parent)} `, parent, base + gutter + rail(parent));
        addParents(parent, base + gutter + rail(parent));
      } else {
        add(prefix, parent, prefix);
        addParents(parent, prefix);
      }
    });
  };

  add(`${size(root)} `, root, `${rail(root)} `);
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

/** The sizes are our own estimates, as Spark's are its. */
function cachedLine({ id, context }: RDD): string[] {
  const blocks = context.cluster.cache.blocks(({ rdd }) => rdd === id);
  if (blocks.length === 0) return [];
  const [memory, disk] = ["memory", "disk"].map((wanted) =>
    sizeText(
      blocks.reduce(
        (sum, { place, bytes }) => sum + (place === wanted ? bytes : 0),
        0,
      ),
    ),
  );
  const partitions = new Set(blocks.map(({ partition }) => partition)).size;
  return [
    `    CachedPartitions: ${partitions}; MemorySize: ${memory}; DiskSize: ${disk}`,
  ];
}

/** Spark moves to a larger unit only from two of it. */
function sizeText(bytes: number): string {
  const power = [3, 2, 1].find((each) => bytes >= 2 * 1024 ** each) ?? 0;
  return `${(bytes / 1024 ** power).toFixed(1)} ${["B", "KiB", "MiB", "GiB"][power]}`;
}
