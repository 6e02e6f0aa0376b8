import type { Settings, Source, Twins } from "./program";

export interface Example {
  title: string;
  kind: "narrow" | "wide" | "lazy" | "kept" | "shared";
  code: Twins;
  /** Those that its story needs. */
  settings?: Partial<Settings>;
}

const FILES = import.meta.glob<string>("./examples/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const twins = (name: string): Twins => ({
  ts: FILES[`./examples/${name}.ts`],
  scala: FILES[`./examples/${name}.scala`],
});

/** The first is what a newcomer sees. */
export const EXAMPLES: Example[] = [
  { title: "Word count", kind: "wide", code: twins("word-count") },
  { title: "Filter and map", kind: "narrow", code: twins("pipeline") },
  { title: "Union and coalesce", kind: "narrow", code: twins("coalesce") },
  { title: "Repartition", kind: "wide", code: twins("repartition") },
  { title: "Group by key", kind: "wide", code: twins("group-by-key") },
  { title: "Join", kind: "wide", code: twins("join") },
  { title: "Sort", kind: "wide", code: twins("sort") },
  { title: "Fold and its zero", kind: "narrow", code: twins("fold") },
  { title: "No action, no work", kind: "lazy", code: twins("lazy") },
  { title: "Cache", kind: "kept", code: twins("cache") },
  { title: "Checkpoint", kind: "kept", code: twins("checkpoint") },
  {
    title: "Lose an executor",
    kind: "kept",
    code: twins("recovery"),
    settings: { executors: 2, kills: [{ executor: 2, after: 3 }] },
  },
  {
    title: "Lose a shuffled partition",
    kind: "kept",
    code: twins("wide-loss"),
    settings: { executors: 2, kills: [{ executor: 2, after: 5 }] },
  },
  {
    title: "Accumulator or variable",
    kind: "shared",
    code: twins("accumulator"),
  },
  {
    title: "An accumulator counts twice",
    kind: "shared",
    code: twins("counted-twice"),
  },
  { title: "Broadcast", kind: "shared", code: twins("broadcast") },
];

/** For opening another program: the cluster's size stays, and what was done to the last one does not. */
export function freshSettings(
  { executors, parallelism, seed }: Settings,
  wanted: Partial<Settings> = {},
): Settings {
  return { executors, parallelism, seed, ...wanted };
}

/** For an untouched example or word count of a file: the same in each language. */
export function twinsOf({ language, code }: Source): Twins | undefined {
  const candidates = Object.keys(FILES).map((path) =>
    twins(/([^/]+)\.\w+$/.exec(path)![1]),
  );
  try {
    const path = /^\w+ lines = sc\.textFile\((".*")\)/.exec(code)?.[1];
    if (path) candidates.push(wordCountOf(JSON.parse(path) as string));
  } catch {
    // We would not have written that string.
  }
  return candidates.find((each) => each[language] === code);
}

/** Whether the code names the file or a folder that holds it, as it is or escaped in a string. */
export function mentionsFile(code: string, fileName: string): boolean {
  const folder = JSON.stringify(fileName.split("/")[0]).slice(0, -1);
  return [fileName, JSON.stringify(fileName), `${folder}"`, `${folder}/`].some(
    (text) => code.normalize().includes(text),
  );
}

export function wordCountOf(path: string): Twins {
  return {
    ts: `const lines = sc.textFile(${JSON.stringify(path)});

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
`,
    scala: `val lines = sc.textFile(${JSON.stringify(path)})

val words = lines.flatMap(line =>
  line.split("\\\\s+").filter(_.nonEmpty))
val pairs = words
  .map(word => (word, 1))
val counts = pairs
  .reduceByKey(_ + _)

// The 20 commonest, sorted on the driver.
counts.collect()
  .sortBy(-_._2)
  .take(20)
  .foreach(println)
`,
  };
}
