import { shorten } from "../text-fit";
import { broadcastName } from "../wording";
import { reachesDriver } from "./episodes";
import type { Scene } from "./scene";
import type { Span } from "./schedule";
import { sendingSpan } from "./scheduler";

/** Something on its way between the driver and an executor. */
export interface Trip extends Span {
  executor: number;
  to: "driver" | "executor";
  label: string;
}

export function tripsOf({ trace, schedule }: Scene): Trip[] {
  const sent = schedule.episodes.flatMap((episode) =>
    episode.kind !== "broadcast"
      ? []
      : [...new Set(episode.events.map(({ executor }) => executor))].map(
          (executor): Trip => {
            const names = episode.events
              .filter((event) => event.executor === executor)
              .map(({ broadcast }) => broadcastName(trace, broadcast));
            const label = shorten(names.join(", "), 20);
            return { ...sendingSpan(episode), executor, to: "executor", label };
          },
        ),
  );
  const returned = schedule.deliveries
    .filter(reachesDriver)
    .map(({ task, hasAccumulators, start, end }): Trip => {
      const what = hasAccumulators
        ? `+ ${shorten(task.accumulators![0].added, 12)}`
        : "result";
      return {
        start,
        end,
        executor: task.executor,
        to: "driver",
        label: `p${task.partition} ${what}`,
      };
    });
  return [...sent, ...returned];
}
