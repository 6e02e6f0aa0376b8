import { words } from "../library/catalog";
import { MISSING_MEMBERS } from "../library/missing-members";
import { memberNames } from "./names";
import { allPaths } from "./packages";
import { suggestion } from "./suggestion";
import { CompileError, refusal, type Node } from "./syntax";
import { baseTypes, idOf, typeText, type Type } from "./types";

// What to say of a name that means nothing here.

const SPARK_SQL = words(
  "toDF toDS read readStream sql createDataFrame createDataset emptyDataFrame table udf catalog sqlContext SQLContext DataFrame Dataset Row StructType StructField $ col",
);
const RDDS_ONLY =
  "Shuffleboard runs RDD programs, with the part of the Scala and Java libraries that they commonly use.";
const PARTS_OF_SPARK = {
  sql: "Spark SQL and DataFrames",
  streaming: "Spark Streaming",
  ml: "MLlib",
  mllib: "MLlib",
  graphx: "GraphX",
};

const notRdds = (at: Node, name: string, part: string): CompileError =>
  refusal(at, `${name}, which belongs to ${part},`, RDDS_ONLY);

export function unknownPath(path: string, at: Node): CompileError {
  const [, part] =
    Object.entries(PARTS_OF_SPARK).find(([home]) =>
      path.startsWith(`org.apache.spark.${home}.`),
    ) ?? [];
  return part ? notRdds(at, path, part) : refusal(at, path, RDDS_ONLY);
}

/** `openPackages` are those imported whole that the library knows nothing of. */
export function unknownName(
  what: string,
  at: Node,
  known: string[],
  openPackages: string[],
): CompileError {
  const name = at.value;
  if (SPARK_SQL.includes(name)) return notRdds(at, name, PARTS_OF_SPARK.sql);
  const home = allPaths().find(
    (path) => path.endsWith(`.${name}`) && !path.includes("$"),
  );
  const advice = home ? `Add: import ${home}` : suggestion(name, known);
  if (!advice && openPackages.length > 0)
    return unknownPath(`${openPackages.at(-1)}.${name}`, at);
  return new CompileError(
    at,
    `not found: ${what} ${name}`,
    advice ?? "If it comes from a library, Shuffleboard does not support it.",
  );
}

export function unknownMember(receiver: Type, at: Node): CompileError {
  const name = at.value;
  const type = typeText(receiver);
  const isSession = idOf(receiver) === "SparkSession";
  if (
    SPARK_SQL.includes(name) ||
    (isSession && ["range", "conf"].includes(name))
  )
    return notRdds(at, name, PARTS_OF_SPARK.sql);

  const message = `value ${name} is not a member of ${type}`;
  const known = memberNames(receiver);
  if (known.includes(name))
    return new CompileError(
      at,
      message,
      `${name} needs elements of another shape, such as (key, value) pairs.`,
    );
  const bases = baseTypes(receiver, true).map(({ symbol }) => symbol);
  const ofSpark = bases.flatMap(({ entry }) => entry?.missing ?? []);
  if (ofSpark.includes(name))
    return new CompileError(
      at,
      `${name} is part of Spark, but is not supported here.`,
      undefined,
      "NotSupportedError",
    );
  if (bases.some(({ id }) => MISSING_MEMBERS[id]?.includes(name)))
    return refusal(at, `${name} on ${type}`);
  const nearest = suggestion(name, [...known, ...ofSpark]);
  // Too little of the library's objects is here to say that Scala lacks it.
  if (!nearest && bases[0]?.entry && type.endsWith(".type"))
    return refusal(at, type.replace(/type$/, name), RDDS_ONLY);
  const doubt =
    bases[0]?.entry &&
    "If Scala has this method, Shuffleboard does not support it.";
  return new CompileError(at, message, nearest ?? doubt);
}
