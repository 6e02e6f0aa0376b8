import type { TaskRecord } from "../../trace/trace";
import type { TaskDescription, TaskOutcome } from "../executor/messages";
import type { TaskResult } from "../executor/task-runner";
import { checkCollected, checkLimit, LIMITS } from "../limits";
import { deserialize } from "../serializer/serializer";
import type { AccumulatorV2 } from "../shared/accumulator";
import type { Launched } from "./cluster";
import { executorDied, mayRetry, taskFailed } from "./job-failure";
import type { Stage } from "./stage";
import type { Surroundings, TaskCode, TaskScheduler } from "./task-scheduler";
import { orderDeliveries, planWave, type Assignment } from "./wave";

/**
 * One attempt at a stage. Nothing here depends on timing: tasks are dealt to executors by rule,
 * and their outcomes are taken in partition order, however they arrive.
 */
export class TaskSetManager {
  private readonly surroundings: Surroundings;
  private readonly stageAttempt: number;
  /** Each partition's place among this attempt's tasks. */
  private readonly places: Map<number, number>;
  private readonly attempts = new Map<number, number>();
  private readonly failures = new Map<number, number>();
  private readonly parts: {
    record: TaskRecord;
    accumulators: AccumulatorV2[];
  }[] = [];
  private readonly collected = { bytes: 0, elements: 0 };

  constructor(
    private readonly stage: Stage,
    private readonly scheduler: TaskScheduler,
    private readonly codeFor: (partition: number, place: number) => TaskCode,
  ) {
    this.surroundings = scheduler.surroundings;
    this.stageAttempt = stage.attempts++;
    this.places = new Map(
      this.missing().map((partition, place) => [partition, place]),
    );
    if (this.stageAttempt === 0) stage.record.tasks = this.places.size;
  }

  /** Gives the task that met a fetch failure, if one did. */
  run(): TaskRecord | undefined {
    const { cluster } = this.surroundings;
    try {
      while (this.missing().length > 0) {
        // A kill here can take finished map tasks' output with it, and they then run again.
        cluster.settleAndKill();
        const failed = this.runWave(this.missing());
        if (failed?.failure?.shuffle !== undefined) return failed;
      }
      return undefined;
    } finally {
      this.mergeAccumulators();
    }
  }

  private missing(): number[] {
    const { partitions, results, record } = this.stage;
    const { mapOutputs } = this.surroundings.cluster;
    return partitions.filter((partition) =>
      record.shuffle === undefined
        ? !results.has(partition)
        : !mapOutputs.has(record.shuffle, partition),
    );
  }

  private placeOf(partition: number): number {
    if (!this.places.has(partition))
      this.places.set(partition, this.places.size);
    return this.places.get(partition)!;
  }

  /** Gives the task that ended the wave early, if one did. */
  private runWave(partitions: number[]): TaskRecord | undefined {
    const { cluster, mayEvict, maxFailures } = this.surroundings;
    const assignments = planWave(this.stage, partitions, cluster, {
      mayEvict,
      mayRetry: maxFailures() > 1,
      placeOf: (partition) => this.placeOf(partition),
    });
    let left = partitions.length;
    this.reportProgress(left);
    const running = this.launch(assignments);
    cluster.pool.onArrival = ({ record }) => {
      if (!record.failure) this.reportProgress(--left);
    };
    try {
      for (let next = running.shift(); next; next = running.shift()) {
        const { record } = this.finish(next);
        if (record.failure) return record;
      }
    } finally {
      cluster.pool.onArrival = undefined;
      cluster.abandon(running);
    }
    return undefined;
  }

  private launch(assignments: Assignment[]): Launched[] {
    const { cluster } = this.surroundings;
    const codes = assignments.map(({ partition }) =>
      this.codeFor(partition, this.placeOf(partition)),
    );
    const ids = assignments.map(() => this.scheduler.newTaskId());
    const wave = cluster.pool.startWave();
    // Data goes first: an executor that is busy with a task could not answer for it.
    assignments.forEach(({ executor }, i) =>
      cluster.supply(executor, codes[i].broadcasts),
    );
    const senders = orderDeliveries(assignments, wave, cluster);
    return assignments.map(({ partition: partitionId, executor, plan }, i) => {
      const { code, partition, budget } = codes[i];
      const { incompleteShuffles, checkpoints } = plan;
      return this.send(executor, {
        id: ids[i],
        stage: this.stage.record.id,
        stageAttempt: this.stageAttempt,
        partitionId,
        attempt: this.attempts.get(partitionId) ?? 0,
        code,
        partition,
        budget,
        incompleteShuffles,
        checkpoints,
        wave,
        inputs: plan.shuffleBlocks.map(({ id }) => id),
        senders: senders[i],
      });
    });
  }

  private send(executor: number, task: TaskDescription): Launched {
    const { cluster, inspection } = this.surroundings;
    const page = task.id === inspection?.task ? inspection : undefined;
    cluster.pool.send(executor, {
      type: "launchTask",
      task: { ...task, budget: { ...task.budget, page } },
    });
    return { task, executor };
  }

  /** Waits for a task, trying it again while it throws and may. The outcome is its last. */
  private finish(launched: Launched): TaskOutcome {
    const { cluster, maxFailures, rdds } = this.surroundings;
    const { task, executor } = launched;
    const reported = cluster.pool.outcomeOf(task, executor);
    const outcome =
      reported ?? executorDied(launched, cluster.pool.dead.get(executor)!);
    const { failure, partition } = outcome.record;
    this.attempts.set(partition, task.attempt + 1);
    this.scheduler.record(outcome);
    if (!failure) this.accept(outcome);
    if (!failure || failure.shuffle !== undefined) return outcome;

    const failures = (this.failures.get(partition) ?? 0) + 1;
    this.failures.set(partition, failures);
    if (!mayRetry(outcome, failures, maxFailures())) {
      const call =
        failure.rdd === undefined ? this.stage.call : rdds[failure.rdd].call;
      throw taskFailed(outcome, this.placeOf(partition), failures, call);
    }
    if (!reported) return outcome;
    return this.finish(
      this.send(executor, {
        ...task,
        id: this.scheduler.newTaskId(),
        attempt: task.attempt + 1,
      }),
    );
  }

  private accept({ record, result }: TaskOutcome): void {
    const { cluster, classPath } = this.surroundings;
    const { stage, collected } = this;
    checkLimit(
      (collected.bytes += result.length),
      LIMITS.serializedBytes,
      "bytes of results from one job",
    );
    const [value, accumulators] = deserialize(classPath, result) as TaskResult;
    if (Array.isArray(value))
      checkCollected((collected.elements += value.length));
    if (stage.record.shuffle === undefined)
      stage.results.set(record.partition, value);
    else cluster.mapOutputs.register(stage.record.shuffle, record);
    this.parts.push({ record, accumulators });
    cluster.taskSucceeded();
  }

  private mergeAccumulators(): void {
    const turns = new Map(
      this.stage.record.finishOrder?.map((partition, turn) => [
        partition,
        turn,
      ]),
    );
    const turnOf = ({ record }: (typeof this.parts)[0]) =>
      turns.get(record.partition) ?? 0;
    for (const { record, accumulators } of this.parts.sort(
      (a, b) => turnOf(a) - turnOf(b),
    )) {
      const updates = this.surroundings.accumulators.merge(accumulators);
      if (updates.length > 0) record.accumulators = updates;
    }
  }

  private reportProgress(left: number): void {
    const { record, call, partitions } = this.stage;
    const tasks = partitions.length;
    this.surroundings.onProgress({
      job: this.surroundings.journal.job!,
      stage: record.id,
      method: call.method,
      line: call.line,
      finished: tasks - left,
      tasks,
    });
  }
}
