import { useMemo, type JSX } from "react";
import { SIDES } from "../../project/variants";
import type { Pairing } from "../../views/compare/pairing";
import { Icon } from "../Icon";
import { PlayButton, SpeedMenu } from "../picture/PlayControls";
import { slider } from "../picture/slider";
import { playOrPause, seekBoth, stepBoth, useClock } from "./clock";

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

  const slot = pairing.slotAt(position);
  const scrubbing = slider({
    share: position / slots,
    text: `job ${slot}, ${Math.round(100 * (position - slot))}%`,
    onScrub: (share) => seekBoth(share * slots),
    keys: {
      Home: () => seekBoth(0),
      End: () => seekBoth(slots),
      ArrowLeft: () => seekBoth(position - NUDGE),
      ArrowDown: () => seekBoth(position - NUDGE),
      ArrowRight: () => seekBoth(position + NUDGE),
      ArrowUp: () => seekBoth(position + NUDGE),
      PageDown: () => stepBoth(-1),
      PageUp: () => stepBoth(1),
      " ": playOrPause,
    },
  });

  return (
    <div className="paired-player">
      <button
        className="small square"
        aria-label="Back"
        onClick={() => stepBoth(-1)}
      >
        <Icon name="back" />
      </button>
      <PlayButton isPlaying={isPlaying} onClick={playOrPause} />
      <button
        className="small square"
        aria-label="Next"
        onClick={() => stepBoth(1)}
      >
        <Icon name="next" />
      </button>
      <SpeedMenu
        speed={speed}
        onChange={(speed) => useClock.setState({ speed })}
      />
      <div className="timeline">
        <div className="lane-names">
          {SIDES.map((side) => (
            <span key={side}>{side}</span>
          ))}
        </div>
        <div className="lanes" {...scrubbing}>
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
