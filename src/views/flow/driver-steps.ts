import { groups } from "d3-array";
import type { Trace } from "../../trace/trace";
import {
  accumulatorName,
  broadcastName,
  counted,
  formatBytes,
  listed,
} from "../wording";
import type { Delivery, Sending } from "./episodes";
import type { Telling } from "./narration";
import { code, type Phrase } from "./phrase";

// What the narration says of what passes between the driver and the executors.

export function tellBroadcast(trace: Trace, events: Sending[]): Telling {
  const [[id, sent], ...others] = groups(events, (event) => event.broadcast);
  const bytes = trace.broadcasts.find((each) => each.id === id)?.bytes ?? 0;
  const executors = `${sent.length === 1 ? "executor" : "executors"} ${listed(
    sent.map(({ executor }) => String(executor)),
    8,
  )}`;
  return {
    name: "broadcast",
    tone: "narrow",
    lead: "Broadcast.",
    sentence: [
      code(broadcastName(trace, id)),
      ` (${formatBytes(bytes)}) is sent to ${executors}${others.length > 0 ? `, with ${counted(others.length, "other")}` : ""}. An executor gets it once, and all its tasks share that copy.`,
    ],
  };
}

export function tellDeliveries(trace: Trace, deliveries: Delivery[]): Telling {
  const order = listed(
    deliveries.map(({ task }) => `p${task.partition}`),
    8,
  );
  const updates = deliveries.flatMap(({ task, hasAccumulators }) =>
    hasAccumulators ? task.accumulators! : [],
  );
  const own = updates.filter(
    ({ accumulator }) => accumulator === updates[0].accumulator,
  );
  const merging: Phrase[] =
    own.length === 0
      ? []
      : [
          `The driver merges ${own.length === 1 ? "one task’s part" : `the parts of ${counted(own.length, "task")}`} into `,
          code(accumulatorName(trace, own[0].accumulator)),
          ` (`,
          code(
            own
              .slice(0, 5)
              .map(({ added }) => added)
              .join(", ") + (own.length > 5 ? ", …" : ""),
          ),
          "), which makes it ",
          code(own.at(-1)!.total),
          ".",
        ];
  if (!deliveries[0].hasResult)
    return {
      name: "accumulators",
      tone: "narrow",
      lead: "Accumulators.",
      sentence: merging,
    };
  const rest =
    merging.length > 0
      ? merging
      : [
          code("collect"),
          " puts them back in partition order; ",
          code("reduce"),
          " merges them as they come.",
        ];
  return {
    name: "finish order",
    tone: "narrow",
    lead: "Finish order.",
    sentence: [`The results reach the driver in the order ${order}. `, ...rest],
  };
}
