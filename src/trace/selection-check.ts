import * as v from "valibot";
import { callsOf } from "./calls";
import { graphOf } from "./element-trail";
import type { Selection } from "./selection";
import { shufflesIn } from "./shuffles";
import type { ActionRecord, Trace } from "./trace";

const id = v.pipe(v.number(), v.integer(), v.minValue(0));
const range = v.strictTuple([id, id]);
const kind = <Kind extends string, Fields extends v.ObjectEntries>(
  name: Kind,
  fields: Fields,
) => v.object({ kind: v.literal(name), ...fields });

const schema: v.GenericSchema<unknown, Selection> = v.variant("kind", [
  kind("operation", { call: id, action: v.optional(id) }),
  kind("element", { element: id }),
  kind("result", { call: id, item: id }),
  kind("partition", { rdd: id, partition: id, task: v.optional(id) }),
  kind("dependency", { rdd: id, dependency: id }),
  kind("blocks", { job: id, shuffle: id, maps: range, reducers: range }),
  kind("job", { job: id }),
  kind("stage", { stage: id }),
  kind("task", { task: id }),
]);

/** What a link says was selected, if this run has such a thing. */
export function selectionIn(
  trace: Trace,
  claimed: unknown,
): Selection | undefined {
  const { success, output } = v.safeParse(schema, claimed);
  return success && exists(trace, output) ? output : undefined;
}

function exists(trace: Trace, selection: Selection): boolean {
  const { rdds, jobs, stages, tasks, actions } = trace;
  const isTask = (task: number) => tasks.some(({ id }) => id === task);
  switch (selection.kind) {
    case "operation": {
      const { call, action = call } = selection;
      return [call, action].every((each) => callsOf(trace).has(each));
    }
    case "element":
      return graphOf(trace).locate(selection.element) !== undefined;
    case "result":
      return actions.some(
        (action) =>
          action.call.id === selection.call && selection.item < itemsOf(action),
      );
    case "partition": {
      const { rdd, partition, task } = selection;
      const count = rdds[rdd]?.partitions ?? 0;
      return partition < count && (task === undefined || isTask(task));
    }
    case "dependency":
      return (
        selection.dependency < (rdds[selection.rdd]?.dependencies.length ?? 0)
      );
    case "blocks": {
      const shuffle = shufflesIn(trace).get(selection.shuffle);
      const isWithin = ([first, last]: number[], count = 0) =>
        first <= last && last < count;
      return (
        selection.job < jobs.length &&
        isWithin(selection.maps, shuffle?.moved.partitions) &&
        isWithin(selection.reducers, shuffle?.partitioner.partitions)
      );
    }
    case "job":
      return selection.job < jobs.length;
    case "stage":
      return selection.stage < stages.length;
    case "task":
      return isTask(selection.task);
  }
}

function itemsOf({ result }: ActionRecord): number {
  if (!result) return 0;
  if ("elements" in result) return result.elements.length;
  return result.map?.entries.length ?? 1;
}
