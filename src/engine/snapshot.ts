import {
  TRACE_VERSION,
  type DependencyRecord,
  type RddRecord,
  type Trace,
} from "../trace/trace";
import { ShuffleDependency, type Dependency } from "./rdd/dependency";
import type { RDD } from "./rdd/rdd";
import type { SparkContext } from "./spark-context";
import { levelName } from "./storage/storage-level";

/** The trace of a run. Take it after the program has ended: it asks for what Spark leaves lazy. */
export function snapshot(context: SparkContext): Trace {
  const { scheduler, parts, journal, cluster } = context;
  return {
    version: TRACE_VERSION,
    executors: parts.backend.executors,
    inline: parts.backend.inline,
    rdds: context.rdds.map(describeRdd),
    actions: context.actions,
    jobs: scheduler.jobs,
    stages: scheduler.stages,
    tasks: journal.tasks,
    memory: context.settings.memory,
    events: journal.events,
    accumulators: context.accumulators.records,
    broadcasts: cluster.broadcasts.records,
    closures: context.closures.records,
    notes: [...journal.notes, ...context.lostChanges.notes],
  };
}

function describeRdd(rdd: RDD): RddRecord {
  return {
    id: rdd.id,
    className: rdd.className,
    call: rdd.call,
    variable: rdd.variable,
    partitions: ifPossible(() => rdd.partitions.length),
    partitioner: ifPossible(() => rdd.partitioner?.describe()),
    dependencies: ifPossible(() => rdd.lineage.map(describeDependency)) ?? [],
    storageLevel: rdd.lastPersistedAs && levelName(rdd.lastPersistedAs),
  };
}

function describeDependency(dependency: Dependency): DependencyRecord {
  const parent = dependency.rdd.id;
  if (!(dependency instanceof ShuffleDependency)) return { parent };
  const { shuffleId, partitioner, mapSideCombine } = dependency;
  const start = mapSideCombine?.createCombiner;
  return {
    parent,
    shuffle: {
      id: shuffleId,
      partitioner: partitioner.describe(),
      mapSideCombine: mapSideCombine !== undefined,
      zero: typeof start === "object" ? start.text : undefined,
    },
  };
}

/** An RDD that no action reached may be broken, over a missing file say, without that being an error. */
function ifPossible<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
