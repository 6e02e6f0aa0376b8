import { illegalArgument, sparkException, unsupported } from "./errors";

export type Conf = ReadonlyMap<string, string>;

/** The thread count of a `local[N]` master; undefined when the master leaves it to the machine. */
export function masterParallelism(conf: Conf): number | undefined {
  const master = conf.get("spark.master");
  if (master === undefined) return undefined;
  if (master === "local") return 1;
  const local = /^local\[(\d+|\*)(?:\s*,\s*(\d+))?\]$/.exec(master);
  if (!local) {
    if (!/^(spark|k8s):\/\/|^yarn$|^local-cluster\[/.test(master)) {
      throw sparkException(`Could not parse Master URL: '${master}'`);
    }
    throw unsupported(
      `The master ${master} is not supported.`,
      'Use "local[2]" or the like.',
    );
  }
  const [, threads, attempts = "1"] = local;
  if (Number(attempts) > 1) {
    throw unsupported(
      `Retrying failed tasks, as ${master} asks, is not supported yet.`,
    );
  }
  if (Number(threads) === 0)
    throw sparkException("Asked to run locally with 0 threads");
  return threads === "*" ? undefined : Number(threads);
}

/** `spark.default.parallelism`, which unlike the master's also sizes shuffles. */
export function explicitParallelism(conf: Conf): number | undefined {
  const text = conf.get("spark.default.parallelism")?.trim();
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  throw illegalArgument(
    `spark.default.parallelism should be int, but was ${text}`,
  );
}
