import { max } from "d3-array";
import { timesComputed } from "../../trace/partition-lineage";
import { perTrace } from "../../trace/per-trace";
import type { Trace } from "../../trace/trace";
import { formatCount } from "../wording";

/** What the run did with one RDD. */
export interface Usage {
  /** How often each partition was computed, for those that were. */
  times: Map<number, number>;
  /** How many times a partition was read from the cache instead. */
  hits: number;
  /** A cartesian product computed it more often than `times` has it. */
  isReread: boolean;
  /** A task failed before it could finish with one of its partitions. */
  wasTried: boolean;
}

/** By RDD. */
export const usageOf = perTrace((trace): Usage[] => {
  const usage = timesComputed(trace).map((times) => ({
    times,
    hits: 0,
    isReread: false,
    wasTried: false,
  }));
  for (const { partitions, failure } of trace.tasks) {
    const reread = new Set<number>();
    for (const [place, { rdd, source, reader }] of partitions.entries()) {
      if (failure) usage[rdd].wasTried = true;
      else if (source && source.place !== "checkpoint") usage[rdd].hits++;
      if (!reader || source || trace.rdds[rdd].storageLevel) continue;
      const isRight =
        reader.dependency === 1 && partitions[reader.record].rereads;
      if (!isRight && !reread.has(reader.record)) continue;
      reread.add(place);
      usage[rdd].isReread = true;
    }
  }
  return usage;
});

export const isRepeated = ({ times, isReread }: Usage): boolean =>
  isReread || max(times.values())! > 1;

/** "computed once", "computed ×3", "1 computed", "never computed". */
export function describeUsage(trace: Trace, rdd: number): string {
  const { times, isReread, wasTried } = usageOf(trace)[rdd];
  const { partitions = 0 } = trace.rdds[rdd];
  const most = max(times.values());
  if (most === undefined) return wasTried ? "never finished" : "never computed";
  if (isReread) return `computed ×${formatCount(Math.max(2, most))}+`;
  if (most === 1)
    return times.size === partitions
      ? "computed once"
      : `${formatCount(times.size)} computed`;
  const isEven =
    times.size === partitions &&
    [...times.values()].every((each) => each === most);
  return `computed ${isEven ? "" : "up to "}×${formatCount(most)}`;
}
