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

export interface ShuffleInput {
  dependency: ShuffleDependency;
  /** The RDD that reads the shuffle, and which of its partitions. */
  reader: RDD;
  reducer: number;
}

/** The shuffle reads at the far end of one partition's narrow dependencies. */
export function shuffleInputs(rdd: RDD, partition: number): ShuffleInput[] {
  const inputs: ShuffleInput[] = [];
  const reached = new Map([
    [`${rdd.id}:${partition}`, { reader: rdd, reducer: partition }],
  ]);
  for (const { reader, reducer } of reached.values()) {
    for (const dependency of reader.dependencies) {
      if (dependency instanceof ShuffleDependency) {
        inputs.push({ dependency, reader, reducer });
        continue;
      }
      for (const index of dependency.parentPartitions(reducer)) {
        reached.set(`${dependency.rdd.id}:${index}`, {
          reader: dependency.rdd,
          reducer: index,
        });
      }
    }
  }
  return inputs;
}
