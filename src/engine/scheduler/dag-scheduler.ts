import type {
  Call,
  JobRecord,
  StageRecord,
  TaskRecord,
} from "../../trace/trace";
import type { ResultFunction } from "../executor/task-runner";
import type { Journal } from "../journal";
import { shuffled } from "../random/sampling";
import { XORShiftRandom } from "../random/xorshift-random";
import { ShuffleDependency } from "../rdd/dependency";
import { ancestry } from "../rdd/lineage";
import type { RDD } from "../rdd/rdd";
import { levelName } from "../storage/storage-level";
import type { Cluster } from "./cluster";
import { tooManyFetchFailures, USUAL_ATTEMPTS } from "./job-failure";
import { checkJobSize } from "./job-size";
import { Locality } from "./locality";
import type { Stage } from "./stage";
import type { TaskScheduler } from "./task-scheduler";

export interface Job<R> {
  rdd: RDD;
  compute: ResultFunction<R>;
  partitions: number[];
  call: Call;
  purpose?: JobRecord["purpose"];
}

/**
 * Turns an action into stages, and runs those that are needed.
 *
 * - A *job* computes some partitions of one RDD for an action.
 * - A *stage* is an RDD with its narrow ancestors. Each shuffle ends a *map stage*;
 *   the job's last is its *result stage*.
 * - Every job makes its stages anew, parents first. A map stage is *skipped* if its output
 *   exists, or if only a fully cached RDD would read it.
 * - A task that needs lost map output meets a *fetch failure*. The missing map tasks then run
 *   again, and its stage gets another *attempt* at the tasks that are left.
 */
export class DAGScheduler {
  readonly jobs: JobRecord[] = [];
  readonly stages: StageRecord[] = [];
  readonly locality: Locality;

  /** With `finishSeed`, each stage's results reach the driver in an order drawn from it. */
  constructor(
    private readonly tasks: TaskScheduler,
    private readonly cluster: Cluster,
    private readonly journal: Journal,
    private readonly finishSeed?: number,
  ) {
    this.locality = new Locality(cluster);
  }

  /** Each partition's value, in the order that they reached the driver. */
  runJob<R>({
    rdd,
    compute,
    partitions,
    call,
    purpose,
  }: Job<R>): Map<number, R> {
    const lineage = ancestry(rdd, "all");
    checkJobSize(lineage, {
      jobs: this.jobs.length,
      stages: this.stages.length,
    });
    // A missing file, say, fails here, before there is a job.
    for (const ancestor of lineage) void ancestor.partitions;
    const job: JobRecord = { id: this.jobs.length, call, stages: [], purpose };
    job.printed = this.tasks.printed || undefined;
    this.jobs.push(job);
    if (partitions.length === 0) return new Map();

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
    this.journal.job = job.id;
    try {
      this.cluster.settle();
      this.locality.forget();
      this.markPending(resultStage);
      this.submit(resultStage);
      this.cluster.settleAndKill();
    } finally {
      this.journal.job = undefined;
    }
    const arrivals = resultStage.record.finishOrder ?? partitions;
    return new Map(
      arrivals.map((partition) => [
        partition,
        resultStage.results.get(partition) as R,
      ]),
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
    const parents = new Map<ShuffleDependency, Stage>();
    for (const shuffle of members.flatMap((member) => member.dependencies)) {
      if (!(shuffle instanceof ShuffleDependency)) continue;
      if (!mapStages.has(shuffle)) {
        const all = [...shuffle.rdd.partitions.keys()];
        mapStages.set(
          shuffle,
          this.createStage(shuffle.rdd, all, shuffle, shuffle.call, mapStages),
        );
      }
      parents.set(shuffle, mapStages.get(shuffle)!);
    }
    const id = this.stages.length;
    const record: StageRecord = {
      id,
      rdd: rdd.id,
      rdds: members.map((member) => member.id),
      shuffle: sink instanceof ShuffleDependency ? sink.shuffleId : undefined,
      tasks: partitions.length,
      status: "skipped",
    };
    const persisted = members
      .filter(({ storageLevel }) => storageLevel.keepsBlocks)
      .map(({ id, storageLevel }) => ({
        rdd: id,
        level: levelName(storageLevel),
      }));
    if (persisted.length > 0) record.persisted = persisted;
    if (this.finishSeed !== undefined)
      record.finishOrder = shuffled(
        [...partitions],
        new XORShiftRandom(this.finishSeed * 2 ** 20 + id),
      );
    this.stages.push(record);
    return {
      record,
      rdd,
      partitions,
      sink,
      call,
      parents,
      results: new Map(),
      attempts: 0,
      fetchFailures: 0,
    };
  }

  private markPending(resultStage: Stage): void {
    const needed = new Set([resultStage]);
    for (const stage of needed) {
      stage.record.status = "pending";
      for (const parent of this.missingParents(stage)) needed.add(parent);
    }
  }

  private submit(stage: Stage): void {
    for (;;) {
      // One parent at a time, since running it may fill a cache or lose another's output.
      for (
        let [parent] = this.missingParents(stage);
        parent;
        [parent] = this.missingParents(stage)
      )
        this.submit(parent);
      stage.record.status = "failed";
      this.locality.lookAtStage(stage.rdd);
      const failed = this.tasks.attempt(stage);
      if (!failed) break;
      this.countFetchFailure(stage, failed);
      this.cluster.settle();
      const writer = [...stage.parents.values()].find(
        ({ record }) => record.shuffle === failed.failure!.shuffle,
      )!;
      if (
        !this.cluster.mapOutputs.isComplete(
          writer.record.shuffle!,
          writer.partitions.length,
        )
      )
        this.submit(writer);
    }
    stage.fetchFailures = 0;
    stage.record.status = "done";
    if (stage.record.shuffle !== undefined) this.locality.forget();
  }

  /** Kills are finite and asked for, so they never abort a job. Executors that keep dying do. */
  private countFetchFailure(stage: Stage, failed: TaskRecord): void {
    if (++stage.fetchFailures < USUAL_ATTEMPTS) return;
    if (stage.fetchFailures >= USUAL_ATTEMPTS + this.cluster.killed)
      throw tooManyFetchFailures(stage, failed);
    this.journal.note(
      stage.call,
      `Stage ${stage.record.id} lost its input ${USUAL_ATTEMPTS} times in a row. Spark would abort the job here, unless spark.stage.maxConsecutiveAttempts allowed more; Shuffleboard carries on.`,
    );
  }

  /** The map stages whose output the stage may read and that lack some of it, by ascending id. */
  private missingParents(stage: Stage): Stage[] {
    const { cache, mapOutputs } = this.cluster;
    const missing: Stage[] = [];
    const reached = new Set([stage.rdd]);
    for (const rdd of reached) {
      const isCached = ({ index }: { index: number }) =>
        cache.holders({ rdd: rdd.id, partition: index }).length > 0;
      if (rdd.storageLevel.keepsBlocks && rdd.partitions.every(isCached))
        continue;
      for (const dependency of rdd.dependencies) {
        if (!(dependency instanceof ShuffleDependency))
          reached.add(dependency.rdd);
        else if (
          !mapOutputs.isComplete(
            dependency.shuffleId,
            dependency.rdd.partitions.length,
          )
        )
          missing.push(stage.parents.get(dependency)!);
      }
    }
    return missing.sort((a, b) => a.record.id - b.record.id);
  }
}
