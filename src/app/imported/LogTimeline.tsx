import { useMemo, useRef, useState, type JSX, type PointerEvent } from "react";
import type { LoggedTrace } from "../../trace/logged";
import { lanesOf, taskAt, ticksOf, type Span } from "../../views/log/lanes";
import { describeMoment } from "../../views/log/moment";
import { executorName } from "../../views/log/wording";
import { slider } from "../picture/slider";
import { useSize } from "../picture/use-size";
import { select } from "../state/selection";
import { LogLane } from "./LogLane";
import { usePage } from "./use-page";

/** A click this many pixels from a thin task still picks it. */
const REACH = 3;
const LAST_TICK_ROOM = 56;

interface Props {
  trace: LoggedTrace;
  span: Span;
  /** It has the pane to itself. */
  isLarge?: boolean;
}

/** A lane of tasks for each executor, in the log's real times. It is a slider, which says what ran when. */
export function LogTimeline({
  trace,
  span,
  isLarge = false,
}: Props): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const width = useSize(track)?.width ?? 0;
  const all = useMemo(() => lanesOf(trace, span), [trace, span]);
  const [lanes, pager] = usePage(all, isLarge ? 10 : 4, "executors");
  const [share, setShare] = useState(1);
  const length = span.end - span.start;
  const moment = useMemo(
    () => describeMoment(trace, span, span.start + share * length),
    [trace, span, share, length],
  );
  const move = (to: number) => setShare(Math.min(Math.max(to, 0), 1));
  const rows = Math.max(1, ...lanes.map((lane) => lane.rows.length));
  const height = Math.min(
    rows * (isLarge ? 28 : 20),
    Math.max(isLarge ? 32 : 22, (isLarge ? 280 : 90) / lanes.length),
  );

  const selectTask = (to: number, { target, clientY, type }: PointerEvent) => {
    const drawn =
      type === "pointerdown" &&
      (target as Element).closest<SVGElement>("[data-executor]");
    if (!drawn) return;
    const lane = lanes.find(
      ({ executor }) => String(executor) === drawn.dataset.executor,
    )!;
    const down = (clientY - drawn.getBoundingClientRect().top) / height;
    const row = lane.rows[Math.floor(down * lane.rows.length)] ?? [];
    const task = taskAt(
      row,
      span.start + to * length,
      (REACH * length) / width,
    );
    if (task) select({ kind: "task", task: task.id });
  };
  const scrubbing = slider({
    share,
    text: moment,
    onScrub(to, event) {
      move(to);
      selectTask(to, event);
    },
    keys: {
      Home: () => move(0),
      End: () => move(1),
      ArrowLeft: () => move(share - 0.01),
      ArrowDown: () => move(share - 0.01),
      ArrowRight: () => move(share + 0.01),
      ArrowUp: () => move(share + 0.01),
      PageDown: () => move(share - 0.1),
      PageUp: () => move(share + 0.1),
    },
  });

  return (
    <div className="log-timeline">
      <div className="log-bar">
        <span title={moment}>{moment}</span>
        {pager}
      </div>
      <div className="log-lanes">
        <div className="names">
          {lanes.map(({ executor }) => (
            <span
              key={executor}
              style={{ height }}
              title={executorName(trace, executor)}
            >
              <span>{executorName(trace, executor)}</span>
            </span>
          ))}
        </div>
        <div ref={track} className="track" {...scrubbing}>
          {lanes.map((lane) => (
            <LogLane
              key={lane.executor}
              {...{ trace, span, lane, width, height }}
            />
          ))}
          <div className="axis">
            {ticksOf(span, width)
              .filter(({ x }) => x < width - LAST_TICK_ROOM)
              .map(({ x, label }) => (
                <span key={x} style={{ left: x }}>
                  {label}
                </span>
              ))}
          </div>
          <div className="playhead" style={{ left: `${100 * share}%` }} />
        </div>
      </div>
    </div>
  );
}
