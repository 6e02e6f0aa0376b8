import type { JSX } from "react";
import { historyOf } from "../../trace/history";
import { recordsRead } from "../../trace/report";
import type { PartitionRecord } from "../../trace/trace";
import { describeWrites } from "../../views/reasons/edge-facts";
import { counted, rddName } from "../../views/wording";
import type { DetailsProps } from "./Details";
import { Facts, Few, Jump, WatchButton } from "./Facts";

const REPEATS = {
  rerun: " It ran again, because its earlier output was lost with an executor.",
  retry: " An earlier attempt had failed.",
};

/** What one task computed, read and wrote. */
export function TaskDetails({
  trace,
  selection,
}: DetailsProps<"task">): JSX.Element {
  const task = trace.tasks.find(({ id }) => id === selection.task)!;
  const { stage, partition, executor, failure, shuffleWrite } = task;
  const repeat = historyOf(trace).repeatOf(task);
  const fetched = recordsRead(task);
  return (
    <>
      <h2>
        <strong>Task {task.id}</strong> · executor {executor}
      </h2>
      <p>
        The work of{" "}
        <Jump trace={trace} to={{ kind: "stage", stage }}>
          stage {stage}
        </Jump>{" "}
        on p{partition} of{" "}
        <code>{rddName(trace, trace.stages[stage].rdd)}</code>.
        {repeat && REPEATS[repeat]}
      </p>
      <Facts
        of={{
          Failed: failure && (
            <code>
              {failure.type}: {failure.message}
            </code>
          ),
          "Shuffle read": fetched > 0 && counted(fetched, "record"),
          Partitions: task.partitions.length > 0 && (
            <Few items={task.partitions.toSorted((a, b) => a.rdd - b.rdd)}>
              {(record) => (
                <>
                  <code>{rddName(trace, record.rdd)}</code> p{record.index} ·{" "}
                  {describePull(record, Boolean(failure))}
                </>
              )}
            </Few>
          ),
          "Shuffle write":
            shuffleWrite &&
            `${describeWrites([task])}, in ${counted(shuffleWrite.blocks.length, "block")}`,
        }}
      />
      <WatchButton />
    </>
  );
}

function describePull(
  { count, source, exhausted }: PartitionRecord,
  hasFailed: boolean,
): string {
  return [
    counted(count, "element"),
    source &&
      (source.place === "checkpoint"
        ? "from its checkpoint"
        : "from the cache"),
    !exhausted && !hasFailed && "read no further",
  ]
    .filter(Boolean)
    .join(", ");
}
