import { sum } from "d3-array";
import {
  RECORDED_ACTIONS,
  type ActionRecord,
  type Trace,
} from "../../trace/trace";
import { formatCount, listed } from "../wording";

/** What a whole run cost. Work that failed or ran again is counted: it was done. */
export interface Cost {
  jobs: number;
  stages: number;
  tasks: number;
  /** Written to shuffles. */
  records: number;
  bytes: number;
  /** Partitions, of any RDD. */
  computed: number;
  /** Partitions that a cache or a checkpoint had. */
  reused: number;
}

export function costOf({ jobs, tasks }: Trace): Cost {
  const blocks = tasks.flatMap((task) => task.shuffleWrite?.blocks ?? []);
  const partitions = tasks.flatMap((task) => task.partitions);
  const reused = partitions.filter(({ source }) => source).length;
  return {
    jobs: jobs.length,
    stages: new Set(tasks.map(({ stage }) => stage)).size,
    tasks: tasks.length,
    records: sum(blocks, ({ count }) => count),
    bytes: sum(blocks, ({ bytes }) => bytes),
    computed: partitions.length - reused,
    reused,
  };
}

const CLAUSES: [verb: string, nouns: Partial<Record<keyof Cost, string>>][] = [
  ["runs", { jobs: "job", stages: "stage", tasks: "task" }],
  ["shuffles", { records: "record", bytes: "byte" }],
  ["computes", { computed: "partition" }],
];

/** How B's cost differs from A's, in one sentence. */
export function describeCosts(a: Cost, b: Cost): string {
  const clauses = CLAUSES.flatMap(([verb, nouns]) => {
    const changes = Object.entries(nouns).flatMap(([figure, noun]) => {
      const change = b[figure as keyof Cost] - a[figure as keyof Cost];
      const size = Math.abs(change);
      return size === 0
        ? []
        : `${formatCount(size)} ${change < 0 ? "fewer" : "more"} ${noun}${size === 1 ? "" : "s"}`;
    });
    return changes.length === 0 ? [] : `${verb} ${listed(changes)}`;
  });
  if (clauses.length === 0) return "A and B do the same amount of work.";
  const last = clauses.length > 1 ? `, and ${clauses.pop()}` : "";
  return `B ${clauses.join(", ")}${last}.`;
}

/** What a run that ended well gave. */
export interface Outcome {
  output: string;
  isOutputCut: boolean;
  trace: Trace;
}

type Likeness = "same" | "reordered" | "different";

function likeness(a: string[], b: string[]): Likeness {
  const match = (one: string[], other: string[]) =>
    one.length === other.length &&
    one.every((item, index) => item === other[index]);
  if (match(a, b)) return "same";
  return match(a.toSorted(), b.toSorted()) ? "reordered" : "different";
}

interface Returned {
  count: number;
  items: string[];
}

function returned({ actions }: Trace): Returned[] {
  return actions.flatMap(({ result }: ActionRecord) => {
    if (!result) return [];
    if ("count" in result)
      return { count: result.count, items: result.elements };
    const { map, value } = result;
    return map
      ? { count: map.count, items: map.entries.map((entry) => entry.join(" ")) }
      : { count: 1, items: [value] };
  });
}

/** A long result, or a long element of one, is recorded only in part. */
const isPartial = ({ count, items }: Returned): boolean =>
  items.length < count || items.some((item) => item.endsWith("…"));

function describeReturns(...traces: [Trace, Trace]): string {
  const [a, b] = traces.map(returned);
  const DIFFERENT = "Their actions return different results.";
  if (a.length !== b.length)
    return "They run different actions, so their results do not pair up.";
  if (a.length === 0) return "";
  if (a.some(({ count }, index) => count !== b[index].count)) return DIFFERENT;
  const pairs = a.map((result, index) => ({
    likeness: likeness(result.items, b[index].items),
    isWhole: result.items.length === result.count,
  }));
  const unlike = pairs.filter((pair) => pair.likeness === "different");
  if (unlike.some(({ isWhole }) => isWhole)) return DIFFERENT;
  if (unlike.length > 0)
    return "Their actions return as many elements, but the first ones differ.";
  const order = pairs.some((pair) => pair.likeness === "reordered")
    ? ", in another order"
    : "";
  const isCut = traces.some(
    ({ actions }) => actions.length >= RECORDED_ACTIONS,
  );
  const extent =
    isCut || a.some(isPartial) ? ", as far as it was recorded" : "";
  return `Their actions return the same${order}${extent}.`;
}

function describePrints(a: Outcome, b: Outcome): string {
  if (a.output === "" && b.output === "") return "";
  const extent = a.isOutputCut || b.isOutputCut ? ", as far as is shown" : "";
  return {
    same: `They print the same${extent}.`,
    reordered: `They print the same lines in another order${extent}.`,
    different: "They print different things.",
  }[likeness(a.output.split("\n"), b.output.split("\n"))];
}

const SAID_AT_ONCE = new Map([
  [" ", "Neither prints or returns anything."],
  [
    "They print the same. Their actions return the same.",
    "They print and return the same.",
  ],
  [
    "They print the same lines in another order. Their actions return the same, in another order.",
    "They print and return the same, in another order.",
  ],
]);

/** Whether two runs printed and returned the same. */
export function describeOutcomes(a: Outcome, b: Outcome): string {
  const prints = describePrints(a, b);
  const returns = describeReturns(a.trace, b.trace);
  return (
    SAID_AT_ONCE.get(`${prints} ${returns}`) ?? `${prints} ${returns}`.trim()
  );
}
