import "./shuffle.css";
import { sum } from "d3-array";
import type { JSX } from "react";
import { historyOf } from "../../trace/history";
import { extentOf } from "../../trace/moment";
import { binLabel, sizeOf, type Bin } from "../../views/shuffle/grid";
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
  const isIn = (index: number, [first, last]: Bin) =>
    first <= index && index <= last;
  const blocks = historyOf(trace)
    .lastWriters(shuffle, extentOf(trace, trace.jobs[job]).end.tasks)
    .filter(({ partition }) => isIn(partition, maps))
    .flatMap((task) =>
      (task.shuffleWrite?.blocks ?? [])
        .filter(({ reducer }) => isIn(reducer, reducers))
        .map((block) => ({ task, block })),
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
        {formatBytes(sum(blocks, ({ block }) => block.bytes))}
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
