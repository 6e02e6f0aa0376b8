import {
  useMemo,
  type CSSProperties,
  type JSX,
  type KeyboardEvent,
  type PointerEvent,
} from "react";
import { lanesOf } from "../../views/flow/lanes";
import { stepAt, type Scene } from "../../views/flow/scene";
import { seek, usePlayer } from "../state/player";
import { step } from "../state/stepping";
import { KillButton } from "./KillButton";

const NUDGE_SECONDS = 0.2;

/** A lane of tasks for each executor, which is also the slider that scrubs the animation. */
export function Timeline({ scene }: { scene: Scene }): JSX.Element {
  const time = usePlayer((state) => state.time);
  const lanes = useMemo(() => lanesOf(scene), [scene]);
  const { duration } = scene.schedule;
  const percent = (seconds: number) => `${(100 * seconds) / duration}%`;

  const scrub = ({
    currentTarget,
    clientX,
    pointerId,
    type,
  }: PointerEvent<HTMLElement>) => {
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    else if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    seek(((clientX - left) / width) * duration);
  };
  // The rest are the page's own keys.
  const keys: Record<string, () => void> = {
    ArrowDown: () => seek(time - NUDGE_SECONDS),
    ArrowUp: () => seek(time + NUDGE_SECONDS),
    PageDown: () => step(-1),
    PageUp: () => step(1),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  };

  return (
    <div
      className="timeline"
      style={{ "--lane": lanes.length > 4 ? "16px" : "20px" } as CSSProperties}
    >
      <div className="lane-names">
        {lanes.map((_, index) => (
          <span key={index}>
            executor {index + 1}
            <KillButton executor={index + 1} />
          </span>
        ))}
      </div>
      <div
        className="lanes"
        role="slider"
        tabIndex={0}
        aria-label="Timeline"
        aria-valuemin={0}
        aria-valuemax={100}
        aria-valuenow={Math.round((100 * time) / duration)}
        aria-valuetext={scene.steps[stepAt(scene, time)].name}
        onPointerDown={scrub}
        onPointerMove={scrub}
        onKeyDown={onKeyDown}
      >
        {lanes.map((bars, lane) => (
          <div key={lane} className="lane">
            {bars.map(({ start, end, label, shortLabel, mark, kind }) => (
              <div
                key={`${kind} ${start}`}
                className={`bar ${kind} ${time < start ? "waiting" : time < end ? "running" : "over"}`}
                style={{ left: percent(start), width: percent(end - start) }}
                title={label}
              >
                <span className="long">{label}</span>
                <span className="middling">{shortLabel}</span>
                <span className="short">{mark}</span>
              </div>
            ))}
          </div>
        ))}
        <div className="playhead" style={{ left: percent(time) }} />
      </div>
    </div>
  );
}
