import type { Call, JobRecord, StageRecord } from "../../trace/trace";
import type { ResultFunction } from "../executor/task-runner";
import { ShuffleDependency } from "../rdd/dependency";
import { ancestry, shuffleInputs } from "../rdd/lineage";
import type { RDD } from "../rdd/rdd";
import { ShuffledRDD } from "../rdd/shuffled-rdd";
import type { MapOutputTracker } from "./map-output-tracker";
import type { Stage } from "./stage";
import type { TaskScheduler } from "./task-scheduler";

/** Above this many map or reduce partitions, Spark does not look where a shuffle's blocks lie. */
const LOCALITY_LIMIT = 1000;

/**
 * Turns an action into stages, and runs those that are needed.
 *
 * - A *job* computes some partitions of one RDD for an action.
 * - A *stage* is an RDD with its narrow ancestors. Each shuffle ends a *map stage*;
 *   the job's last is its *result stage*.
 * - Every job makes its stages anew, parents first. A map stage whose output an earlier job
 *   left behind is *skipped*, and so is whatever only it needed.
 */
export class DAGScheduler {
  readonly jobs: JobRecord[] = [];
  readonly stages: StageRecord[] = [];

  constructor(
    readonly tasks: TaskScheduler,
    private readonly mapOutputs: MapOutputTracker,
  ) {}

  /** The value of `compute` for each partition asked for, in that order. */
  runJob<R>(
    rdd: RDD,
    compute: ResultFunction<R>,
    partitions: number[],
    call: Call,
  ): R[] {
    // A missing file, say, fails here, before there is a job.
    for (const ancestor of ancestry(rdd, "all")) void ancestor.partitions;
    const job: JobRecord = { id: this.jobs.length, call, stages: [] };
    this.jobs.push(job);
    if (partitions.length === 0) return [];

    const mapStages = new Map<ShuffleDependency, Stage>();
    const resultStage = this.createStage(
      rdd,
      partitions,
      compute,
      call,
      mapStages,
    );
    job.stages = [...mapStages.values(), resultStage].map(
      (stage) => stage.record.id,
    );

    for (const stage of this.missingAncestors(resultStage))
      this.tasks.runStage(stage);
    return this.tasks.runStage(resultStage) as R[];
  }

  /** Whether a partition's input already lies on some executor, which `coalesce` asks. */
  hasLocation(rdd: RDD, partition: number): boolean {
    return shuffleInputs(rdd, partition).some(
      ({ dependency, reader, reducer }) =>
        reader instanceof ShuffledRDD &&
        dependency.rdd.partitions.length < LOCALITY_LIMIT &&
        reader.partitions.length < LOCALITY_LIMIT &&
        this.mapOutputs.blocksFor(dependency.shuffleId, reducer).length > 0,
    );
  }

  private createStage(
    rdd: RDD,
    partitions: number[],
    sink: Stage["sink"],
    call: Call,
    mapStages: Map<ShuffleDependency, Stage>,
  ): Stage {
    const members = ancestry(rdd, "narrow");
    const parents = members
      .flatMap((member) => member.dependencies)
      .filter((dependency) => dependency instanceof ShuffleDependency)
      .map((shuffle) => {
        if (!mapStages.has(shuffle)) {
          const all = [...shuffle.rdd.partitions.keys()];
          const stage = this.createStage(
            shuffle.rdd,
            all,
            shuffle,
            shuffle.call,
            mapStages,
          );
          mapStages.set(shuffle, stage);
        }
        return mapStages.get(shuffle)!;
      });
    const record: StageRecord = {
      id: this.stages.length,
      rdd: rdd.id,
      rdds: members.map((member) => member.id),
      shuffle: sink instanceof ShuffleDependency ? sink.shuffleId : undefined,
      tasks: partitions.length,
      status: "skipped",
    };
    this.stages.push(record);
    return { record, rdd, partitions, sink, call, parents };
  }

  /** The map stages that must run first, in the order to run them. */
  private missingAncestors(resultStage: Stage): Stage[] {
    const needed = new Set([resultStage]);
    for (const stage of needed) {
      stage.record.status = "pending";
      for (const parent of stage.parents) {
        const available = this.mapOutputs.isAvailable(parent.record.shuffle!);
        if (!available && parent.partitions.length > 0) needed.add(parent);
      }
    }
    needed.delete(resultStage);
    return [...needed].sort((a, b) => a.record.id - b.record.id);
  }
}
