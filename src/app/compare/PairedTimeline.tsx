import {
  useMemo,
  type JSX,
  type KeyboardEvent,
  type PointerEvent,
} from "react";
import { SIDES } from "../../project/variants";
import type { Pairing } from "../../views/compare/pairing";
import { Icon } from "../Icon";
import { playOrPause, seekBoth, stepBoth, useClock } from "./clock";

const SPEEDS = [0.25, 0.5, 1, 2, 4];
/** A share of a job. */
const NUDGE = 0.02;

/** One play button and one slider for both variants, with a lane for each. */
export function PairedTimeline({ pairing }: { pairing: Pairing }): JSX.Element {
  const { position, isPlaying, speed } = useClock();
  const { slots } = pairing;
  const lanes = useMemo(
    () => SIDES.map((_, run) => pairing.stretches(run)),
    [pairing],
  );
  const percent = (length: number) => `${(100 * length) / slots}%`;

  const scrub = (event: PointerEvent<HTMLElement>) => {
    const slider = event.currentTarget;
    if (event.type === "pointerdown") slider.setPointerCapture(event.pointerId);
    if (!slider.hasPointerCapture(event.pointerId)) return;
    const { left, width } = slider.getBoundingClientRect();
    seekBoth(((event.clientX - left) / width) * slots);
  };
  const keys = new Map([
    ["Home", () => seekBoth(0)],
    ["End", () => seekBoth(slots)],
    ["ArrowLeft", () => seekBoth(position - NUDGE)],
    ["ArrowDown", () => seekBoth(position - NUDGE)],
    ["ArrowRight", () => seekBoth(position + NUDGE)],
    ["ArrowUp", () => seekBoth(position + NUDGE)],
    ["PageDown", () => stepBoth(-1)],
    ["PageUp", () => stepBoth(1)],
    [" ", playOrPause],
  ]);
  const onKeyDown = (event: KeyboardEvent) => {
    if (keys.has(event.key)) event.preventDefault();
    keys.get(event.key)?.();
  };

  return (
    <div className="paired-player">
      <button
        className="small square"
        aria-label="Back"
        onClick={() => stepBoth(-1)}
      >
        <Icon name="back" />
      </button>
      <button className="small primary play" onClick={playOrPause}>
        <Icon name={isPlaying ? "pause" : "play"} />
        {isPlaying ? "Pause" : "Play"}
      </button>
      <button
        className="small square"
        aria-label="Next"
        onClick={() => stepBoth(1)}
      >
        <Icon name="next" />
      </button>
      <select
        className="small"
        aria-label="Speed"
        value={speed}
        onChange={({ target }) => useClock.setState({ speed: +target.value })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
      <div className="timeline">
        <div className="lane-names">
          {SIDES.map((side) => (
            <span key={side}>{side}</span>
          ))}
        </div>
        <div
          className="lanes"
          role="slider"
          tabIndex={0}
          aria-label="Timeline"
          aria-valuemin={0}
          aria-valuemax={100}
          aria-valuenow={Math.round((100 * position) / slots)}
          aria-valuetext={`job ${pairing.slotAt(position)}, ${Math.round(100 * (position - pairing.slotAt(position)))}%`}
          onPointerDown={scrub}
          onPointerMove={scrub}
          onKeyDown={onKeyDown}
        >
          {lanes.map((stretches, lane) => (
            <div key={lane} className="lane">
              {stretches.map(({ start, end, labels }) => (
                <div
                  key={start}
                  className={`bar ${position < start ? "waiting" : position < end ? "running" : "over"}`}
                  style={{ left: percent(start), width: percent(end - start) }}
                  title={labels[0]}
                >
                  <span className="long">{labels[0]}</span>
                  <span className="middling">{labels[1]}</span>
                  <span className="short">{labels[2]}</span>
                </div>
              ))}
            </div>
          ))}
          <div className="playhead" style={{ left: percent(position) }} />
        </div>
      </div>
    </div>
  );
}
