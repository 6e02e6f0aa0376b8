import type { TaskRecord } from "../../trace/trace";
import type { RunEvent } from "../protocol";

/** About as many records as the page can receive and check within a frame or two. */
const BATCH_SIZE = 4000;

/** Sends a trace's tasks ahead of it, in batches, so that a large one does not hold the page up. */
export function* inBatches(event: RunEvent): Generator<RunEvent> {
  if (event.type !== "finished" || !event.trace) return yield event;
  let tasks: TaskRecord[] = [];
  let size = 0;
  for (const task of event.trace.tasks) {
    tasks.push(task);
    size += sizeOf(task);
    if (size < BATCH_SIZE) continue;
    yield { type: "tasks", tasks };
    [tasks, size] = [[], 0];
  }
  yield { ...event, trace: { ...event.trace, tasks } };
}

function sizeOf({ partitions, shuffleWrite }: TaskRecord): number {
  let size = 1;
  for (const { elements, fetches } of partitions)
    size += 1 + elements.length + fetches.length;
  for (const { elements } of shuffleWrite?.blocks ?? [])
    size += 1 + elements.length;
  return size;
}
