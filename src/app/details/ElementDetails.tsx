import { useState, type JSX } from "react";
import { isPartition, type PlacedElement } from "../../trace/element-graph";
import { callOf, graphOf } from "../../trace/element-trail";
import type { Computation } from "../../trace/partition-page";
import type { ElementRecord, Trace } from "../../trace/trace";
import { formatCount, methodOf, rddName } from "../../views/wording";
import { useFetched } from "../state/inspector";
import { useTracing } from "../state/tracing";
import { Story } from "../tracing/Story";
import type { DetailsProps } from "./Details";
import { Jump } from "./Facts";

const LONGEST_VALUE = 20_000;

/** One element: its value, its place, and its story. */
export function ElementDetails({
  trace,
  selection,
}: DetailsProps<"element">): JSX.Element {
  const trail = useTracing((state) => state.trail);
  const placed = graphOf(trace).locate(selection.element);
  if (!placed || !trail) return <p>This run has no such element.</p>;
  const { element, holder, task } = placed;
  return (
    <>
      <h2 className="element-value">
        {isPartition(holder) && element.text.endsWith("…") ? (
          <LongValue
            key={element.id}
            trace={trace}
            computation={{ task, record: holder }}
            element={element}
          />
        ) : (
          <code>
            {element.text.trim() ? element.text : `"${element.text}"`}
          </code>
        )}
      </h2>
      <p className="quiet">
        Element {formatCount(element.index + 1)} of {formatCount(holder.count)}{" "}
        in <Place trace={trace} placed={placed} />, on executor {task.executor}.
      </p>
      <Story trace={trace} trail={trail} />
    </>
  );
}

function Place({
  trace,
  placed,
}: {
  trace: Trace;
  placed: PlacedElement;
}): JSX.Element {
  const { holder, task } = placed;
  if (!isPartition(holder))
    return (
      <>
        the block that p{task.partition} wrote for p{holder.reducer} of{" "}
        <code>{methodOf(callOf(trace, placed))}</code>
      </>
    );
  const { rdd, index } = holder;
  return (
    <Jump
      trace={trace}
      to={{ kind: "partition", rdd, partition: index, task: task.id }}
    >
      p{index} of {rddName(trace, rdd)}
    </Jump>
  );
}

/** A trace keeps only the start of a long value. */
function LongValue({
  trace,
  computation,
  element,
}: {
  trace: Trace;
  computation: Computation;
  element: ElementRecord;
}): JSX.Element {
  const [isWanted, setWanted] = useState(false);
  const stretch = { start: element.index, count: 1, length: LONGEST_VALUE };
  const fetched = useFetched(
    trace,
    computation,
    isWanted ? stretch : undefined,
  );
  return (
    <>
      <code>{fetched?.texts?.[0] ?? element.text}</code> {fetched?.failure}
      {!fetched && (
        <button className="jump" onClick={() => setWanted(true)}>
          {isWanted ? "Running again to fetch it…" : "Show the whole value"}
        </button>
      )}
    </>
  );
}
