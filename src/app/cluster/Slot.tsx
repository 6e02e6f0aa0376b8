import { easeSinInOut } from "d3-ease";
import { useLayoutEffect, useRef, type JSX, type ReactNode } from "react";
import type { TaskRecord } from "../../trace/trace";
import { phaseAt } from "../../views/flow/phases";
import type { Span } from "../../views/flow/schedule";
import { usePlayer } from "../state/player";

interface Props {
  task: TaskRecord;
  /** When its content is on its way from the task. Without one, it has always been there. */
  span?: Span;
  className?: string;
  /** What travels, if that is not all that the slot will hold. */
  cargo?: ReactNode;
  children: ReactNode;
}

/** The place for something of a task's. It has its full size while it is empty, so nothing shifts. */
export function Slot({
  task,
  span,
  className,
  cargo,
  children,
}: Props): JSX.Element {
  const phase = usePlayer(({ time }) => phaseAt(span ? [span] : [], time));
  const label = <b>p{task.partition}</b>;
  return (
    <li className={`slot ${className ?? ""}`} data-phase={phase}>
      {label} <span className="content">{children}</span>
      {phase === "running" && (
        <Courier task={task} span={span!}>
          {label} <span className="content">{cargo ?? children}</span>
        </Courier>
      )}
    </li>
  );
}

/** Flies from the task's last box in the picture, if that is drawn, to its slot. */
function Courier({
  task,
  span: { start, end },
  children,
}: Props & { span: Span }): JSX.Element {
  const node = useRef<HTMLSpanElement>(null);
  const time = usePlayer((state) => state.time);
  useLayoutEffect(() => {
    const courier = node.current!;
    const region = courier.closest(".picture-region")!;
    const source = [...region.querySelectorAll(`[data-task="${task.id}"]`)];
    courier.hidden = source.length === 0;
    if (courier.hidden) return;
    const [from, to, room] = [
      source.at(-1)!,
      courier.parentElement!,
      region,
    ].map((element) => element.getBoundingClientRect());
    const within = (value: number, least: number, most: number) =>
      Math.max(least, Math.min(value, most));
    const x = within(
      from.x + (from.width - courier.offsetWidth) / 2,
      room.left,
      room.right - to.width,
    );
    const y = within(from.y + (from.height - to.height) / 2, room.top, to.y);
    const share = easeSinInOut((time - start) / (end - start));
    courier.style.left = `${Math.round(x + (to.x - x) * share)}px`;
    courier.style.top = `${Math.round(y + (to.y - y) * share)}px`;
  });
  return (
    <span ref={node} className="slot courier" aria-hidden="true">
      {children}
    </span>
  );
}
