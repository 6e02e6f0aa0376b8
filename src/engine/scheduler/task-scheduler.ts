import type { Call, TaskRecord } from "../../trace/trace";
import type { ClosureCleaner } from "../closures/closure-cleaner";
import type { CapturePlace } from "../closures/lost-changes";
import type { TaskDescription, TaskOutcome } from "../executor/messages";
import type { StageCode } from "../executor/task-runner";
import { inspectionDone, type Inspection } from "../inspection";
import type { Journal } from "../journal";
import { checkComputed, checkLimit, LIMITS } from "../limits";
import type { Process } from "../process";
import { ancestry } from "../rdd/lineage";
import type { RDD } from "../rdd/rdd";
import type { ClassPath } from "../serializer/class-path";
import { NotSerializableError } from "../serializer/not-serializable";
import { serialize } from "../serializer/serializer";
import type { AccumulatorRegistry } from "../shared/accumulator-registry";
import type { Cluster } from "./cluster";
import { stageNotSerializable, taskNotSerializable } from "./job-failure";
import { RecordingBudget } from "./recording-budget";
import type { Progress } from "./progress";
import type { Stage } from "./stage";
import { TaskSetManager } from "./task-set-manager";

export interface Surroundings {
  cluster: Cluster;
  classPath: ClassPath;
  journal: Journal;
  accumulators: AccumulatorRegistry;
  closures: ClosureCleaner;
  rdds: RDD[];
  /** Whether executors have a limit on their memory. */
  mayEvict: boolean;
  /** How often a task may fail before its job does. */
  maxFailures(): number;
  process: Process;
  inspection?: Inspection;
  onProgress(progress: Progress): void;
  onLostChanges(places: CapturePlace[]): void;
}

/** The part of a task that every attempt at it in one attempt at its stage shares. */
export type TaskCode = Pick<
  TaskDescription,
  "code" | "partition" | "budget"
> & { broadcasts: number[] };

/** Serializes stages, hands each attempt to a `TaskSetManager`, and keeps the run's totals. */
export class TaskScheduler {
  private nextTaskId = 0;
  private blocks = 0;
  private computed = 0;
  private readonly budget = new RecordingBudget();

  constructor(readonly surroundings: Surroundings) {}

  /** Runs the stage's missing tasks. Gives the one that met a fetch failure, if one did. */
  attempt(stage: Stage): TaskRecord | undefined {
    const { cluster, classPath, accumulators, closures } = this.surroundings;
    const rdds = [
      ...ancestry(stage.rdd, "narrow").filter((rdd) => rdd !== stage.rdd),
      stage.rdd,
    ];
    accumulators.stageStarts();
    const [code, shared] = this.pack(
      () =>
        [
          rdds,
          stage.sink,
          classPath.code.statics?.capture(classPath),
        ] satisfies StageCode,
      stageNotSerializable,
    );
    cluster.broadcasts.skipId();
    for (const call of new Set<Call>([
      ...rdds.map((rdd) => rdd.call),
      stage.call,
    ]))
      closures.sent(call);

    const budget = this.budget.forStage(stage.record);
    return new TaskSetManager(stage, this, (index, place) => {
      const [partition, own] = this.pack(
        () => stage.rdd.partitions[index],
        (error) => taskNotSerializable(error, place),
      );
      return { code, partition, budget, broadcasts: [...shared, ...own] };
    }).run();
  }

  newTaskId(): number {
    checkLimit(this.nextTaskId + 1, LIMITS.tasks, "tasks in a run");
    return this.nextTaskId++;
  }

  /** How many characters the driver and the tasks have printed. */
  get printed(): number {
    return this.surroundings.process.written;
  }

  /** Records what a task did, whether or not it succeeded. */
  record({ record, output, storage, changedCaptures }: TaskOutcome): void {
    const { journal, cluster, process, inspection, onLostChanges } =
      this.surroundings;
    journal.tasks.push(record);
    cluster.taskStored(
      storage,
      (rdd) => this.surroundings.rdds[rdd].storageLevel,
    );
    this.budget.spend(record);
    this.blocks += record.shuffleWrite?.blocks.length ?? 0;
    this.computed += record.partitions.length;
    record.output = [process.written, process.written];
    if (output) process.write(output);
    record.output[1] = process.written;
    checkLimit(this.blocks, LIMITS.shuffleBlocks, "shuffle blocks in a run");
    checkComputed(this.computed);
    if (changedCaptures.length > 0) onLostChanges(changedCaptures);
    if (record.id === inspection?.task) throw inspectionDone();
  }

  /** The value's bytes, and the broadcasts in it. */
  private pack(
    value: () => unknown,
    explain: (error: NotSerializableError) => Error,
  ): [Uint8Array, number[]] {
    const { cluster, classPath } = this.surroundings;
    try {
      return cluster.broadcasts.watching(() => serialize(classPath, value()));
    } catch (error) {
      throw error instanceof NotSerializableError ? explain(error) : error;
    }
  }
}
