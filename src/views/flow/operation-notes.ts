// What the narration has to say of particular operations, by the name of their call.

const SIDE_BY_SIDE =
  "Each task reads the same partition of every side, so there is no shuffle.";

/** Said of a stage that has the operation, in place of the general words on narrow ones. */
export const NARROW_NOTES = new Map([
  [
    "cartesian",
    "There is a task for every pair of partitions, so each is computed more than once, but nothing is shuffled.",
  ],
  ["zip", SIDE_BY_SIDE],
  ["zipPartitions", SIDE_BY_SIDE],
  [
    "zipWithIndex",
    "Each task already knows its first index, so it needs nothing from another.",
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
  "withFilter",
  "filterByRange",
  "sample",
  "sampleByKey",
  "randomSplit",
  "takeSample",
  "collect",
  "lookup",
]);
