import { bisectRight } from "d3-array";
import type { Moment } from "../../trace/moment";
import type { Scene } from "./scene";

/** Gives the moment of the record that each time of a scene stands for. */
export function clockOf({ flow, schedule }: Scene): (time: number) => Moment {
  const { start } = flow.extent;
  const ends = Array.from(schedule.tasks.values(), ({ end }) => end);
  const events = [...schedule.events.values()];
  const merges = schedule.deliveries
    .filter(({ hasAccumulators }) => hasAccumulators)
    .map(({ end }) => end);
  return (time) => ({
    tasks: start.tasks + bisectRight(ends, time),
    events: start.events + bisectRight(events, time),
    merges: start.merges + bisectRight(merges, time),
  });
}
