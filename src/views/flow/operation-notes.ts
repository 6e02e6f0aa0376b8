// What the narration has to say of particular operations, by the name of their call.

const SIDE_BY_SIDE =
  "The sides meet partition by partition, so there is no shuffle.";

const BEST_FEW =
  "A task sends on only the first few of its own, in that order, for the driver to merge.";
const WRITING = "Every partition becomes a file of its own.";

/** Said of a stage that has the operation, in place of the general words on narrow ones. */
export const NARROW_NOTES = new Map([
  [
    "cartesian",
    "There is a task for every pair of partitions. It shuffles nothing, but computes its right side again for each element on its left.",
  ],
  [
    "histogram",
    "A task sums up its partition in one value, for the driver to merge.",
  ],
  ["top", BEST_FEW],
  ["takeOrdered", BEST_FEW],
  ["saveAsTextFile", WRITING],
  ["saveAsSequenceFile", WRITING],
  ["saveAsObjectFile", WRITING],
  [
    "reduceByKeyLocally",
    "A task merges its own pairs into a map. The driver merges the maps, so there is no shuffle.",
  ],
  ["zip", SIDE_BY_SIDE],
  ["zipPartitions", SIDE_BY_SIDE],
  [
    "zipWithIndex",
    "A partition’s first index is known already, so no task needs anything from another.",
  ],
  [
    "zipWithUniqueId",
    "With n partitions, partition k hands out k, k + n, k + 2n…, so nothing has to be counted first.",
  ],
  [
    "sample",
    "Each element takes its own chance, so the sample’s size is not exact.",
  ],
  [
    "sampleByKey",
    "Each pair takes its key’s chance, so the sample’s size is not exact.",
  ],
  [
    "randomSplit",
    "Every split makes the same random draws, and keeps its own share of them.",
  ],
]);

const AS_KEYS = "Each element is made a key, paired with null.";
const PARTIALS =
  "Each task reduces its partition to one value, and keys that by the partition that will merge it.";

/** Where the pairs in an operation's buckets come from, when its input is not those pairs. */
export const KEYING_NOTES = new Map([
  ["distinct", AS_KEYS],
  ["intersection", AS_KEYS],
  ["subtract", AS_KEYS],
  ["countByValue", "Each element is made a key, paired with 1."],
  ["countByKey", "Each value is replaced by 1."],
  ["groupBy", "Each element is paired with its key."],
  ["sortBy", "Each element is paired with its sort key."],
]);

/** For the actions that shuffle partial results, not elements. */
export const TREE_NOTES = new Map([
  ["treeAggregate", PARTIALS],
  ["treeReduce", PARTIALS],
]);

/** Those that only keep or drop each element that they read. */
export const SIEVES = new Set([
  "filter",
  "filterByRange",
  "sample",
  "sampleByKey",
  "randomSplit",
  "takeSample",
  "collect",
  "lookup",
]);
