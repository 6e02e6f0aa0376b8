import type { StageRecord, TaskRecord } from "../../trace/trace";
import type { Budget } from "../executor/recorder";

const ELEMENTS_PER_RUN = 60_000;
const ELEMENTS_PER_PARTITION = 100;
/** No stage may take more than this share of what is left, so later stages still get some. */
const SHARE_PER_STAGE = 0.2;

/** Shares out the element detail that a trace may hold. Counts are outside it: always exact. */
export class RecordingBudget {
  private left = ELEMENTS_PER_RUN;

  forStage(stage: StageRecord): Budget {
    const perTask = Math.floor((this.left * SHARE_PER_STAGE) / stage.tasks);
    // Each RDD, and the shuffle write, may record its first elements and as many followed ones.
    const fair = Math.ceil(perTask / (2 * (stage.rdds.length + 1)));
    return { perTask, perPartition: Math.min(ELEMENTS_PER_PARTITION, fair) };
  }

  spend(task: TaskRecord): void {
    for (const { elements } of [
      ...task.partitions,
      ...(task.shuffleWrite?.blocks ?? []),
    ]) {
      this.left -= elements.length;
    }
  }
}
