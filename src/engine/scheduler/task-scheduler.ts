import type { Call, TaskRecord } from "../../trace/trace";
import type { TaskDescription, TaskOutcome } from "../executor/messages";
import type { StageCode } from "../executor/task-runner";
import type { SavedFiles } from "../files/saved-files";
import { checkLimit, LIMITS } from "../limits";
import { ancestry, shuffleInputs } from "../rdd/lineage";
import type { ClassPath } from "../serializer/class-path";
import { NotSerializableError } from "../serializer/not-serializable";
import { deserialize, serialize } from "../serializer/serializer";
import { blockName, type BlockId } from "../shuffle/block";
import type { SchedulerBackend } from "./backend";
import {
  stageNotSerializable,
  taskFailed,
  taskNotSerializable,
} from "./job-failure";
import type { BlockLocation, MapOutputTracker } from "./map-output-tracker";
import { RecordingBudget } from "./recording-budget";
import type { Stage } from "./stage";

export interface Progress {
  stage: number;
  finished: number;
  tasks: number;
}

export interface Surroundings {
  backend: SchedulerBackend;
  classPath: ClassPath;
  mapOutputs: MapOutputTracker;
  files: SavedFiles;
  callOf(rdd: number): Call;
  print(text: string): void;
  onProgress(progress: Progress): void;
}

/**
 * Runs one stage's tasks. Nothing here depends on timing: tasks are dealt to executors in turn,
 * and their outcomes are taken in partition order, however they arrive.
 */
export class TaskScheduler {
  readonly records: TaskRecord[] = [];
  private nextTaskId = 0;
  private blocks = 0;
  private filesSent = 0;
  private readonly arrived = new Map<number, TaskOutcome>();
  private readonly budget = new RecordingBudget();

  constructor(private readonly surroundings: Surroundings) {}

  /** Each task's value; a map stage has none. */
  runStage(stage: Stage): unknown[] {
    const { classPath, mapOutputs, print, onProgress, callOf } =
      this.surroundings;
    const { record } = stage;
    record.status = "failed";
    const tasks = this.launch(stage);
    onProgress({ stage: record.id, finished: 0, tasks: tasks.length });

    const outcomes = tasks.map((task, index) => {
      const outcome = this.await(task.id);
      this.records.push(outcome.record);
      this.budget.spend(outcome.record);
      this.blocks += outcome.record.shuffleWrite?.blocks.length ?? 0;
      checkLimit(this.blocks, LIMITS.shuffleBlocks, "shuffle blocks in a run");
      if (outcome.output) print(outcome.output);
      const { failure } = outcome.record;
      if (failure) {
        throw taskFailed(
          outcome,
          index,
          failure.rdd === undefined ? stage.call : callOf(failure.rdd),
        );
      }
      onProgress({
        stage: record.id,
        finished: index + 1,
        tasks: tasks.length,
      });
      return outcome;
    });

    record.status = "done";
    if (record.shuffle === undefined) {
      return outcomes.map(({ result }) => deserialize(classPath, result));
    }
    mapOutputs.register(
      record.shuffle,
      outcomes.map((outcome) => outcome.record),
    );
    return [];
  }

  private launch(stage: Stage): TaskDescription[] {
    const { backend, classPath } = this.surroundings;
    checkLimit(
      this.nextTaskId + stage.partitions.length,
      LIMITS.tasks,
      "tasks in a run",
    );
    const executorOf = (index: number) => (index % backend.executors) + 1;
    const code = this.pack(
      [
        ancestry(stage.rdd, "narrow"),
        stage.sink,
        classPath.code.statics?.capture(classPath),
      ] satisfies StageCode,
      stageNotSerializable,
    );
    const budget = this.budget.forStage(stage.record);
    const inputs = stage.partitions.map((partition) =>
      this.locateInputs(stage, partition),
    );
    const tasks = stage.partitions.map(
      (partitionId, index): TaskDescription => ({
        id: this.nextTaskId++,
        stage: stage.record.id,
        partitionId,
        code,
        partition: this.pack(stage.rdd.partitions[partitionId], (error) =>
          taskNotSerializable(error, index),
        ),
        inputs: inputs[index].map(({ id }) => id),
        budget,
      }),
    );

    const files = this.surroundings.files.held.slice(this.filesSent);
    this.filesSent += files.length;
    for (
      let executor = 1;
      files.length > 0 && executor <= backend.executors;
      executor++
    )
      backend.send(executor, { type: "files", files });
    // Blocks go first: an executor that is busy with a task could not answer for them.
    this.moveBlocks(stage, inputs, executorOf);
    tasks.forEach((task, index) =>
      backend.send(executorOf(index), { type: "launchTask", task }),
    );
    return tasks;
  }

  private pack(
    value: unknown,
    explain: (error: NotSerializableError) => Error,
  ): Uint8Array {
    try {
      return serialize(this.surroundings.classPath, value);
    } catch (error) {
      throw error instanceof NotSerializableError ? explain(error) : error;
    }
  }

  private locateInputs(stage: Stage, partition: number): BlockLocation[] {
    return shuffleInputs(stage.rdd, partition).flatMap(
      ({ dependency, reducer }) =>
        this.surroundings.mapOutputs.blocksFor(dependency.shuffleId, reducer),
    );
  }

  private moveBlocks(
    stage: Stage,
    inputs: BlockLocation[][],
    executorOf: (index: number) => number,
  ): void {
    const routes = new Map<
      string,
      { from: number; to: number; blocks: Map<string, BlockId> }
    >();
    inputs.forEach((locations, index) => {
      const to = executorOf(index);
      for (const { id, executor: from } of locations) {
        if (from === to) continue;
        const route = `${from}>${to}`;
        if (!routes.has(route))
          routes.set(route, { from, to, blocks: new Map() });
        routes.get(route)!.blocks.set(blockName(id), id);
      }
    });
    for (const { from, to, blocks } of routes.values()) {
      this.surroundings.backend.send(from, {
        type: "sendBlocks",
        to,
        stage: stage.record.id,
        blocks: [...blocks.values()],
      });
    }
  }

  private await(taskId: number): TaskOutcome {
    while (!this.arrived.has(taskId)) {
      const outcome = this.surroundings.backend.receive();
      // An earlier id is a task left over from a stage that failed.
      if (outcome.record.id >= taskId)
        this.arrived.set(outcome.record.id, outcome);
    }
    const outcome = this.arrived.get(taskId)!;
    this.arrived.delete(taskId);
    return outcome;
  }
}
