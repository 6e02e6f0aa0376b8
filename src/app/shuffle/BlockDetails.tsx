import "./shuffle.css";
import { sum } from "d3-array";
import type { JSX } from "react";
import { extentOf } from "../../trace/moment";
import { shufflesIn } from "../../trace/shuffles";
import { binLabel, sizeOf, within } from "../../views/shuffle/grid";
import { matrixAt } from "../../views/shuffle/matrix";
import { whyItWentThere } from "../../views/shuffle/placement";
import { counted, formatBytes, formatCount } from "../../views/wording";
import type { DetailsProps } from "../details/Details";
import { Capped } from "../panels/Capped";
import { Sentence } from "../Sentence";
import { select } from "../state/selection";

/** The recorded elements of a cell of the matrix, each with why it is there. */
export function BlockDetails({
  trace,
  selection: { job, shuffle, maps, reducers },
}: DetailsProps<"blocks">): JSX.Element {
  const { start, end } = extentOf(trace, trace.jobs[job]);
  const { rows, columns } = matrixAt(trace, shufflesIn(trace).get(shuffle)!, {
    start,
    now: end,
    running: [],
  });
  const merged = within(columns, reducers).filter(
    ({ phase }) => phase === "merged",
  );
  const blocks = within(rows, maps)
    .flatMap((row) =>
      [...row.blocks.values()]
        .filter(
          ({ reducer }) => reducers[0] <= reducer && reducer <= reducers[1],
        )
        .map((block) => ({ task: row.task!, block })),
    )
    .sort((a, b) => b.block.count - a.block.count);
  const elements = blocks.flatMap(({ task, block }) =>
    block.elements.map((element) => ({ task, block, element })),
  );
  const records = sum(blocks, ({ block }) => block.count);
  const isBinned = sizeOf(maps) * sizeOf(reducers) > 1;
  return (
    <>
      <h2>
        <strong>
          Map {binLabel(maps)} → reduce {binLabel(reducers)}
        </strong>{" "}
        · {counted(records, "record")} ·{" "}
        <span className="unbroken">
          {formatBytes(sum(blocks, ({ block }) => block.bytes))}
        </span>
      </h2>
      {records === 0 && (
        <p>No record went this way, so there is no block to fetch.</p>
      )}
      {isBinned && records > 0 && (
        <p>
          {counted(blocks.length, "block")}. The largest, from p
          {blocks[0].task.partition} to p{blocks[0].block.reducer}, has{" "}
          {counted(blocks[0].block.count, "record")}.
        </p>
      )}
      {merged.length > 0 && (
        <p>
          In all, reduce {binLabel(reducers)} merged{" "}
          {counted(
            sum(merged, ({ read, readElsewhere }) => read + readElsewhere),
            "record",
          )}{" "}
          into{" "}
          {counted(
            sum(merged, ({ partition }) => partition!.count),
            "element",
          )}
          .
        </p>
      )}
      {elements.length < records && (
        <p className="quiet">
          {elements.length === 0
            ? "None of them was recorded: the run is too large for that."
            : `A sample: ${formatCount(elements.length)} recorded of ${formatCount(records)}.`}
        </p>
      )}
      <div className="block-list">
        <Capped key={`${maps} ${reducers}`} items={elements}>
          {({ task, block, element }) => (
            <p key={element.id}>
              <button
                className="shuffled"
                onClick={() => select({ kind: "element", element: element.id })}
              >
                {element.text}
              </button>{" "}
              <Sentence phrases={whyItWentThere(trace, task, block, element)} />
            </p>
          )}
        </Capped>
      </div>
    </>
  );
}
