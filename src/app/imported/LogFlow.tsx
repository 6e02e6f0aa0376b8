import { useLayoutEffect, useMemo, useRef, type JSX } from "react";
import type { LoggedJob, LoggedTrace } from "../../trace/logged";
import type { Size } from "../../views/geometry";
import { drawLoggedFlow } from "../../views/log/draw-flow";
import { layOutFlow, type FlowLayout } from "../../views/log/flow-layout";
import { cardsOf } from "../../views/log/stage-cards";
import { counted } from "../../views/wording";
import { useSize } from "../picture/use-size";
import { Viewport } from "../picture/Viewport";
import { toggle, useSelection } from "../state/selection";
import { showLoggedShuffle } from "./place";

/** A job's stages and the shuffles between them. */
export function LogFlow({
  trace,
  job,
}: {
  trace: LoggedTrace;
  job: LoggedJob;
}): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const cards = useMemo(() => cardsOf(trace, job), [trace, job]);
  const layout = useMemo(() => cards && layOutFlow(cards.root), [cards]);
  const { id, failure } = job.logged;
  return (
    <>
      <div ref={frame} className="viewport log-flow">
        {room && layout && <Drawing {...{ layout, room, job }} />}
        {!layout && (
          <div className="placeholder">
            <strong>Job {id} had nothing to do.</strong>
            The log lists no stage for it.
          </div>
        )}
      </div>
      {cards && cards.hidden > 0 && (
        <p className="log-remark">
          This leaves out {counted(cards.hidden, "earlier stage")}. Lineage
          lists them all.
        </p>
      )}
      {failure && (
        <p className="log-remark failed" tabIndex={0}>
          <strong>Job {id} failed.</strong> {failure}
        </p>
      )}
    </>
  );
}

function Drawing({
  layout,
  room,
  job,
}: {
  layout: FlowLayout;
  room: Size;
  job: LoggedJob;
}): JSX.Element {
  const canvas = useRef<SVGGElement>(null);
  const mark = useRef<ReturnType<typeof drawLoggedFlow>>(undefined);
  const selection = useSelection((state) => state.selection);
  useLayoutEffect(() => {
    const root = canvas.current!;
    mark.current = drawLoggedFlow(root, layout, {
      onSelect: toggle,
      onOpen: (stage) => showLoggedShuffle(job.id, stage, "map"),
    });
    return () => root.replaceChildren();
  }, [layout, job]);
  useLayoutEffect(() => mark.current!(selection), [selection, layout]);
  const stage = selection?.kind === "stage" ? selection.stage : undefined;
  return (
    <Viewport
      room={room}
      content={layout}
      label={`The stages of job ${job.logged.id}`}
      canvas={canvas}
      focus={layout.cards[0].rect}
      selected={layout.cards.find(({ card }) => card.stage.id === stage)?.rect}
    />
  );
}
