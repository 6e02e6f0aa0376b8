import coalesce from "./examples/coalesce.ts?raw";
import groupByKey from "./examples/group-by-key.ts?raw";
import join from "./examples/join.ts?raw";
import lazy from "./examples/lazy.ts?raw";
import pipeline from "./examples/pipeline.ts?raw";
import repartition from "./examples/repartition.ts?raw";
import sort from "./examples/sort.ts?raw";
import wordCount from "./examples/word-count.ts?raw";

export interface Example {
  title: string;
  kind: "narrow" | "wide" | "lazy";
  code: string;
}

/** The first is what a newcomer sees. */
export const EXAMPLES: Example[] = [
  { title: "Word count", kind: "wide", code: wordCount },
  { title: "Filter and map", kind: "narrow", code: pipeline },
  { title: "Union and coalesce", kind: "narrow", code: coalesce },
  { title: "Repartition", kind: "wide", code: repartition },
  { title: "Group by key", kind: "wide", code: groupByKey },
  { title: "Join", kind: "wide", code: join },
  { title: "Sort", kind: "wide", code: sort },
  { title: "No action, no work", kind: "lazy", code: lazy },
];

/** Whether the code has the file's name in it, as it is or escaped in a string. */
export function mentionsFile(code: string, fileName: string): boolean {
  return code.includes(fileName) || code.includes(JSON.stringify(fileName));
}

export function wordCountOf(fileName: string): string {
  return `const lines = sc.textFile(${JSON.stringify(fileName)});

const words = lines.flatMap((line) =>
  line.split(/\\s+/).filter((w) => w !== ""));
const pairs = words
  .map((word) => [word, 1]);
const counts = pairs
  .reduceByKey((a, b) => a + b);

// The 20 commonest, sorted on the driver.
counts.collect()
  .sort((a, b) => b[1] - a[1])
  .slice(0, 20)
  .forEach(println);
`;
}
