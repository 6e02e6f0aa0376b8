import { illegalArgument, sparkException, unsupported } from "./errors";

export type Conf = ReadonlyMap<string, string>;

/** What `local[N,F]` says. */
export interface Master {
  /** Undefined when the master leaves it to the machine. */
  threads?: number;
  /** How often a task may fail before its job does. Local mode ignores `spark.task.maxFailures`. */
  maxFailures: number;
}

export function masterOf(conf: Conf): Master {
  const master = conf.get("spark.master");
  if (master === undefined) return { maxFailures: 1 };
  if (master === "local") return { threads: 1, maxFailures: 1 };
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
  if (Number(threads) === 0)
    throw sparkException("Asked to run locally with 0 threads");
  return {
    threads: threads === "*" ? undefined : Number(threads),
    maxFailures: Number(attempts),
  };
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
