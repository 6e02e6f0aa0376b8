import { groups } from "d3-array";
import { memo, useMemo, type JSX } from "react";
import type { LoggedTask, LoggedTrace } from "../../trace/logged";
import {
  barsOf,
  placeIn,
  type Bar,
  type Lane,
  type Span,
} from "../../views/log/lanes";
import { partitionName, taskRemark } from "../../views/log/wording";
import { sansWidth } from "../../views/text-fit";
import { useSelection } from "../state/selection";

const LOWEST_LABELLED = 15;
const NARROWEST_LABELLED = 16;
/** Drawn in this order, so that what went wrong is never covered. */
const TONES = ["even", "odd", "repeat", "unfinished", "killed", "failed"];

interface Props {
  trace: LoggedTrace;
  span: Span;
  lane: Lane;
  width: number;
  height: number;
}

/** One executor's tasks, as a path for each tone, however many they are. */
export const LogLane = memo(function LogLane({
  trace,
  span,
  lane,
  width,
  height,
}: Props): JSX.Element {
  const selected = useSelection(
    ({ selection }) => selection?.kind === "task" && selection.task,
  );
  const row = height / lane.rows.length;
  const bars = useMemo(
    () =>
      lane.rows.flatMap((tasks, place) =>
        barsOf(tasks, span, width).map((bar) => ({ ...bar, y: place * row })),
      ),
    [lane, span, width, row],
  );
  const thick = row - (row > 3 ? 1 : 0);
  const shape = ({ x, y, width, tone }: Bar & { y: number }) => {
    const long = width > 4 ? width - 1 : width;
    // A failed task is also struck through, so that colour is not all that says so.
    const strike =
      tone === "failed" && row < LOWEST_LABELLED
        ? `M${x} ${y}l${long} ${thick}`
        : "";
    return `M${x} ${y}h${long}v${thick}h${-long}z${strike}`;
  };
  const labelOf = (task: LoggedTask, room: number) => {
    const [stage, partition, remark] = [
      trace.stages[task.stage].logged.id,
      partitionName(task),
      taskRemark(task),
    ];
    const plain = [`stage ${stage} · ${partition}`, partition];
    const labels = remark
      ? [
          ...plain.map((text) => `${text} · ${remark}`),
          task.failure ? "✕" : "↻",
        ]
      : plain;
    return labels.find((label) => sansWidth(label) + 9 <= room);
  };
  const { added = span.start, removed } =
    trace.log.executors[lane.executor - 1];
  const x = (time: number) =>
    Math.min(Math.max(placeIn(span, time), 0), 1) * width;
  const isLost = removed !== undefined && removed <= span.end;
  const chosen = bars.find(({ task }) => task?.id === selected);
  return (
    <svg
      className="log-lane"
      height={height}
      data-executor={lane.executor}
      aria-hidden="true"
    >
      <rect
        className="alive"
        x={x(added)}
        width={Math.max(0, x(removed ?? span.end) - x(added))}
        height={height}
      />
      {groups(bars, ({ tone }) => tone)
        .sort(([a], [b]) => TONES.indexOf(a) - TONES.indexOf(b))
        .map(([tone, some]) => (
          <path key={tone} className={tone} d={some.map(shape).join("")} />
        ))}
      {chosen && <path className="chosen" d={shape(chosen)} />}
      {row >= LOWEST_LABELLED &&
        bars.map(({ task, x, y, width }, place) => {
          const next = bars[place + 1];
          const room = next?.y === y ? Math.min(width, next.x - x) : width;
          const label =
            room >= NARROWEST_LABELLED && task && labelOf(task, room);
          return (
            label && (
              <text key={task.id} x={x + 5} y={y + thick / 2}>
                {label}
              </text>
            )
          );
        })}
      {isLost && <path className="removal" d={`M${x(removed)} 0v${height}`} />}
      {isLost &&
        x(removed) < width - 70 &&
        bars.every((bar) => bar.x + bar.width < x(removed) + 8) && (
          <text className="removal" x={x(removed) + 8} y={height / 2}>
            removed
          </text>
        )}
    </svg>
  );
});
