import { readFileSync } from "node:fs";
import type { LanguageId } from "../../src/lang/language";

const example = (name: string): string =>
  readFileSync(
    new URL(`../../src/project/examples/${name}`, import.meta.url),
    "utf8",
  );

/** The word count that a newcomer sees first: one job, two stages, five tasks. */
export const LESSON: Record<LanguageId, string> = {
  ts: example("word-count.ts"),
  scala: example("word-count.scala"),
};

const steps = (count: number): string =>
  "\n  .mapValues((v) => v + 1)".repeat(count);

/** 60 elements in each of 17 columns, which is close to the most that is drawn without sampling. */
export const THOUSAND_ELEMENTS = `sc.range(0, 60, 1, 6)
  .map((n) => [n, 0])${steps(7)}
  .partitionBy(new HashPartitioner(6))${steps(6)}
  .count();`;

export const MILLION_RECORDS = `const sums = sc.range(0, 1_000_000, 1, 4)
  .map((n) => [\`word\${n % 5000}\`, 1])
  .reduceByKey((a, b) => a + b);
println(sums.count());`;
