import { perTrace } from "../trace/per-trace";

/** How many `.key-N` classes the style sheet has. */
const COLOURS = 8;

/** Each key's colour, the same in every job. Keys take colours in the order they first appear. */
export const keyColours = perTrace((trace) => {
  const colours = new Map<string, number>();
  for (const task of trace.tasks) {
    for (const { elements } of [
      ...task.partitions.toReversed(),
      ...(task.shuffleWrite?.blocks ?? []),
    ]) {
      for (const { key } of elements) {
        if (key !== undefined && !colours.has(key))
          colours.set(key, colours.size % COLOURS);
      }
    }
  }
  return colours;
});
