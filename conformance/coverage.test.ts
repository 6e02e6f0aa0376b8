import { expect, test } from "vitest";
import "../src/lang/scala/api";
import { splitSignature, TABLES } from "../src/lang/scala/library/catalog";
import {
  SPARK_CONTEXT_METHODS,
  SPARK_RDD_METHODS,
} from "../src/lang/spark-methods";
import { runsMethod } from "../src/lang/typescript/api/methods.fixture";
import { RDD } from "../src/lang/typescript/api/rdd";
import { SparkContext } from "../src/lang/typescript/api/spark-context";
import { loadVersions } from "./program";
import { programNames, PROGRAMS_FOLDER } from "./recording";

const programs = programNames().flatMap((name) =>
  loadVersions(PROGRAMS_FOLDER, name),
);

/** Old tutorials use it and we run it, but Spark has dropped it, so it cannot be recorded. */
const REMOVED_FROM_SPARK = ["accumulator"];

const declaredInScala = (className) =>
  TABLES.get(className)
    .flatMap(({ members }) => Object.keys(members))
    .flatMap((signature) => splitSignature(signature)[0]);

test.each([
  {
    extension: ".scala",
    supported: [
      ...SPARK_RDD_METHODS.filter((name) =>
        declaredInScala("RDD").includes(name),
      ),
      ...SPARK_CONTEXT_METHODS.filter((name) =>
        declaredInScala("SparkContext").includes(name),
      ),
    ],
  },
  {
    extension: ".ts",
    supported: [
      ...SPARK_RDD_METHODS.filter((name) => runsMethod(RDD, name)),
      ...SPARK_CONTEXT_METHODS.filter((name) => runsMethod(SparkContext, name)),
    ],
  },
])(
  "every supported method of Spark's is called in a recorded $extension program",
  ({ extension, supported }) => {
    const called = new Set(
      programs
        .filter(({ fileName }) => fileName.endsWith(extension))
        .flatMap(({ source }) =>
          source.replace(/^\s*\/\/.*/gm, "").match(/(?<=\.)\w+/g),
        ),
    );
    expect(supported).toEqual(expect.arrayContaining(["map", "textFile"]));
    expect(supported.filter((name) => !called.has(name))).toEqual(
      REMOVED_FROM_SPARK,
    );
  },
);
