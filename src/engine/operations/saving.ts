import { gzipSync } from "fflate";
import { iterate } from "../collections/cursor";
import {
  EngineError,
  illegalArgument,
  isRefusal,
  sparkException,
} from "../errors";
import type { ResultFunction } from "../executor/task-runner";
import { checkNotEmpty } from "../files/input-paths";
import { writeObjects } from "../files/object-file";
import { writeSequenceFile, type Columns } from "../files/sequence-file";
import { writeText } from "../files/text-file";
import type { RDD } from "../rdd/rdd";
import { portable, shippable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { asPair } from "../values/pair";
import { listOf, type Pair } from "../values/value";
import { converted } from "./sources";

// Tasks make the parts and the driver writes them, so a job that fails leaves no part behind.

function save(
  rdd: RDD,
  folder: string,
  makeParts: () => Uint8Array[],
  ending = "",
): void {
  const { files } = rdd.context;
  if (folder === null) throw illegalArgument("Output path is null");
  checkNotEmpty(folder);
  if (files.stat(folder)) {
    throw new EngineError(
      "FileAlreadyExistsException",
      `Output directory ${files.qualify(folder)} already exists`,
      {
        advice:
          "Spark never overwrites. Save under another name, or remove the folder first.",
      },
    );
  }
  let contents: Uint8Array[];
  try {
    contents = makeParts();
  } catch (error) {
    if (!(error instanceof EngineError) || isRefusal(error)) throw error;
    // Spark makes the folder before the job, so it is in the way of a second try.
    files.save(folder, []);
    throw jobAborted(error);
  }
  const parts = contents.map((bytes, index) => ({
    name: `part-${String(index).padStart(5, "0")}${ending}`,
    bytes,
  }));
  files.save(folder, [...parts, { name: "_SUCCESS", bytes: new Uint8Array() }]);
}

/** Spark's headline for a failed save says no more than this, so the cause goes in the advice. */
function jobAborted({ name, message, details }: EngineError): EngineError {
  const cause = `Caused by ${details.task?.cause ?? `${name}: ${message}`}`;
  return sparkException("Job aborted.", {
    ...details,
    advice: [cause, details.advice].filter(Boolean).join("\n  "),
  });
}

const writingText = shippable(
  "writingText",
  (dialect: Dialect, gzip: boolean): ResultFunction<Uint8Array> =>
    (input) => {
      const bytes = writeText(input, dialect);
      return gzip ? gzipSync(bytes, { mtime: 0 }) : bytes;
    },
);

export function saveAsTextFile(rdd: RDD, folder: string, gzip = false): void {
  const records = converted(rdd);
  save(
    rdd,
    folder,
    () => rdd.context.runJob(records, writingText(rdd.context.dialect, gzip)),
    gzip ? ".gz" : "",
  );
}

const writingObjects = shippable(
  "writingObjects",
  (dialect: Dialect): ResultFunction<Uint8Array> =>
    (input) =>
      writeObjects(input, dialect),
);

export function saveAsObjectFile(rdd: RDD, folder: string): void {
  const records = converted(converted(rdd));
  save(rdd, folder, () =>
    rdd.context.runJob(records, writingObjects(rdd.context.dialect)),
  );
}

const listingPairs = portable<ResultFunction<Pair[]>>("listingPairs", (input) =>
  listOf(Array.from(iterate(input), asPair)),
);

/** A language without static types needs to see every pair to choose the columns. */
export function saveAsSequenceFile(
  rdd: RDD,
  folder: string,
  columnsOf: (parts: Pair[][]) => Columns,
): void {
  const { context } = rdd;
  const records = converted(rdd);
  save(rdd, folder, () => {
    const parts = context.runJob(records, listingPairs);
    const columns = columnsOf(parts);
    return parts.map((pairs) =>
      writeSequenceFile(pairs, columns, context.dialect),
    );
  });
}
