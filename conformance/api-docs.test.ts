import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  SPARK_CONTEXT_METHODS,
  SPARK_RDD_METHODS,
} from "../src/lang/spark-methods";
import { runsMethod } from "../src/lang/typescript/api/methods.fixture";
import { RDD } from "../src/lang/typescript/api/rdd";
import { SparkContext } from "../src/lang/typescript/api/spark-context";

test("docs/api.md has a signature for just the methods of Spark's that run", () => {
  const manual = readFileSync(
    new URL("../docs/api.md", import.meta.url),
    "utf8",
  );
  const listed = new Set(manual.match(/(?<=`(?:sc\.)?)\w+(?=(?:<[^>]*>)?\()/g));
  const runs = (name) =>
    [RDD, SparkContext].some((type) => runsMethod(type, name));
  const methods = [...SPARK_RDD_METHODS, ...SPARK_CONTEXT_METHODS];

  expect(methods.filter((name) => listed.has(name))).toEqual(
    methods.filter(runs),
  );
});
