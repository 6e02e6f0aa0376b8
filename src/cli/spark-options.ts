import * as fs from "node:fs";
import { join } from "node:path";
import { asOnDisk } from "../cluster/node/disk";
import { canonicalName, SCHEME } from "../engine/files/file-system";
import { samplesNamedIn } from "../project/samples";
import { isMasterUrl } from "../spark/launcher/master";
import type { Submission } from "../spark/launcher/run-application";
import { mount, type Mount } from "./mounts";
import { readProgram } from "./program-file";
import { checkWritable } from "./run-files";
import { hasOption, parseOptions, UsageError, wholeNumber } from "./usage";

const MAX_INT = 2 ** 31 - 1;

/** The options of `run` that real Spark has no use for, and why. */
const REFUSED = {
  executors:
    "the cluster decides that. Try --conf spark.cores.max=N or --conf spark.executor.instances=N",
  memory: "use --conf spark.executor.memory=SIZE",
  kill: "it only ends the playground's executors",
  "finish-order": "real tasks finish when they do",
  seed: "give sample and Random their seeds in the program",
  echo: "print the values in the program",
  encoding: "Spark reads every file as UTF-8",
};

export interface SparkOptions {
  program: ReturnType<typeof readProgram>;
  master: string;
  conf: Map<string, string>;
  mounts: Mount[];
  parallelism?: number;
  report?: string;
  trace?: string;
}

export function readSparkOptions(args: string[]): SparkOptions {
  for (const [option, why] of Object.entries(REFUSED))
    if (hasOption(args, option))
      throw new UsageError(`--${option} does not go with --master: ${why}`);
  const { values, positionals } = parseOptions(args, {
    master: { type: "string" },
    conf: { type: "string", multiple: true, default: [] },
    parallelism: { type: "string" },
    file: { type: "string", multiple: true, default: [] },
    report: { type: "string" },
    trace: { type: "string" },
  });
  const { master, parallelism, report, trace } = values;
  if (master === undefined)
    throw new UsageError("--conf is for real Spark, so it needs --master");
  if (!isMasterUrl(master))
    throw new UsageError(
      `--master takes local, local[N], spark://HOST:PORT, yarn or k8s://URL, not "${master}"`,
    );
  const options = {
    master,
    conf: new Map(values.conf.map(setting)),
    mounts: values.file.map(mount),
    parallelism:
      parallelism === undefined
        ? undefined
        : wholeNumber("parallelism", parallelism, 1, MAX_INT),
    program: readProgram(positionals, { named: [] }),
  };
  checkWritable(report);
  checkWritable(trace);
  return { ...options, report, trace };
}

function setting(option: string): [string, string] {
  const [, key, value] = /^([^=\s]+)=(.*)$/s.exec(option) ?? [];
  if (!key) throw new UsageError(`--conf takes KEY=VALUE, not "${option}"`);
  // Spark's submit would drop it.
  if (!key.startsWith("spark."))
    throw new UsageError(
      `--conf takes a key that starts with "spark.", not "${key}". Write Hadoop's as spark.hadoop.KEY`,
    );
  if (key === "spark.master")
    throw new UsageError("name the master with --master, not with --conf");
  if (key === "spark.submit.deployMode" && value !== "client")
    throw new UsageError(
      `--conf ${option} does not go with --master: the driver runs here, so that its output comes here`,
    );
  return [key, value];
}

/** Each file of `--file`, and the samples that the program names, which are written into `scratch`. */
export async function namedFiles(
  mounts: Mount[],
  source: string,
  scratch: string,
): Promise<Submission["files"]> {
  const filesAt = (name: string, path: string): Submission["files"] => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory())
      return fs
        .readdirSync(path)
        .flatMap((child) => filesAt(`${name}/${child}`, join(path, child)));
    const scheme = SCHEME.exec(name)?.[0].split(":")[0];
    return stats ? [{ name: canonicalName(name), scheme, path }] : [];
  };
  const files = mounts.flatMap(({ name, path }) =>
    filesAt(name, asOnDisk(path)),
  );
  const samples = await samplesNamedIn(
    source,
    (name) => fs.existsSync(name) || files.some((file) => file.name === name),
  );
  for (const [index, { name, bytes }] of samples.entries()) {
    const path = join(scratch, `sample-${index}`);
    fs.writeFileSync(path, bytes);
    files.push({ name, path });
  }
  return files;
}
