import type { LanguageId, Twins } from "../../project/program";

/** One operation of the API, and a program that shows it. */
export interface Example {
  /** As the program writes it, such as `map`, `sc.range` or `HashPartitioner`. */
  id: string;
  code: Twins;
  /** Only for what the editor has no hover doc of its own. */
  doc?: string;
}

/** An example that mentions one of these RDDs starts by making it. */
const DATA: Record<string, [items: string, partitions: number]> = {
  nums: ["3, 1, 4, 1, 5, 9", 2],
  more: ["2, 7, 1, 8, 2, 9", 2],
  words: ['"sun", "fog", "sun", "rain"', 2],
  pairs: ['("a", 1), ("b", 2),\n  ("a", 3), ("c", 4)', 2],
  names: ['("a", "ann"), ("d", "di")', 2],
};

function declare(name: string, language: LanguageId): string {
  const [items, partitions] = DATA[name];
  const tuples = items.replaceAll("(", "[").replaceAll(")", "]");
  return language === "scala"
    ? `val ${name} = sc.parallelize(\n  Seq(${items}), ${partitions})\n`
    : `const ${name} = sc.parallelize(\n  [${tuples}], ${partitions});\n`;
}

const IMPORTS = [
  "HashPartitioner",
  "RangePartitioner",
  "Partitioner",
  "TaskContext",
  "storage.StorageLevel",
];

const mentions = (body: string, name: string) =>
  new RegExp(`\\b${name}\\b`).test(body);

function complete(body: string, language: LanguageId): string {
  const imports = IMPORTS.filter(
    (path) => language === "scala" && mentions(body, path.split(".").at(-1)!),
  ).map((path) => `import org.apache.spark.${path}\n`);
  const data = Object.keys(DATA)
    .filter((name) => mentions(body, name))
    .map((name) => declare(name, language));
  return [imports.join(""), data.join(""), `${body}\n`]
    .filter(Boolean)
    .join("\n");
}

export function script(id: string, scala: string, ts: string): Example {
  return {
    id,
    code: { scala: complete(scala, "scala"), ts: complete(ts, "ts") },
  };
}

/** Prints the elements of an RDD. */
export function rdd(id: string, scala: string, ts = scala): Example {
  return script(
    id,
    `val result = ${scala}\n\nresult.collect().foreach(println)`,
    `const result = ${ts};\n\nresult.collect().forEach(println);`,
  );
}

/** Prints one value, after some statements that both languages write alike. */
export function value(
  id: string,
  scala: string,
  ts = scala,
  before: string[] = [],
): Example {
  return script(
    id,
    [...before, `println(${scala})`].join("\n"),
    [...before, `println(${ts});`].join(";\n"),
  );
}

/** Prints an array, which Scala would show as an address. */
export function array(id: string, both: string): Example {
  return value(id, `${both}\n  .mkString(" ")`, `${both}\n  .join(" ")`);
}
