import { useLayoutEffect, useMemo, useRef, type JSX } from "react";
import type { Trace } from "../../trace/trace";
import type { Size } from "../../views/geometry";
import { drawLineage } from "../../views/lineage/draw";
import {
  jobLineage,
  unusedLineage,
  type LineageGraph,
} from "../../views/lineage/graph";
import { layOutLineage } from "../../views/lineage/layout";
import { formatCount } from "../../views/wording";
import { usePlayer } from "../state/player";
import { toggleOperation } from "../state/selection";
import { useSelectionMark } from "./use-selection-mark";
import { useSize, Viewport } from "./Viewport";

/** Laying out more than this would hold the page up. */
const MAX_NODES = 300;

/** Without a `job`, the lineage of the RDDs that no job used. */
export default function LineageView({
  trace,
  job,
}: {
  trace: Trace;
  job?: number;
}): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const graph = useMemo(
    () =>
      job === undefined
        ? unusedLineage(trace)
        : jobLineage(trace, trace.jobs[job]),
    [trace, job],
  );
  const nodes = graph.stages.reduce(
    (sum, stage) => sum + stage.nodes.length,
    0,
  );
  return (
    <div ref={frame} className="viewport">
      {nodes > MAX_NODES ? (
        <div className="placeholder">
          <strong>This lineage is too large to draw.</strong>
          It has {formatCount(nodes)} RDDs, and {MAX_NODES} are the most.
          toDebugString() prints all of it.
        </div>
      ) : (
        room && <Drawing graph={graph} room={room} />
      )}
    </div>
  );
}

function Drawing({
  graph,
  room,
}: {
  graph: LineageGraph;
  room: Size;
}): JSX.Element {
  const canvas = useRef<SVGGElement>(null);
  const layout = useMemo(() => layOutLineage(graph), [graph]);
  useLayoutEffect(() => {
    const root = canvas.current!;
    drawLineage(root, graph, layout, (node) =>
      toggleOperation(
        node.rdd.call,
        node === graph.stages.at(-1)!.nodes.at(-1)
          ? usePlayer.getState().scene?.flow.job.call
          : undefined,
      ),
    );
    return () => root.replaceChildren();
  }, [graph, layout]);
  useSelectionMark(canvas, layout);
  return (
    <Viewport
      room={room}
      content={layout}
      label="The RDDs and their stages"
      canvas={canvas}
    />
  );
}
