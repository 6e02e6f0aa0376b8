import { useMemo, type CSSProperties, type JSX } from "react";
import { lanesOf, type Bar } from "../../views/flow/lanes";
import type { Scene } from "../../views/flow/scene";
import { seek, usePlayer, useStepIndex } from "../state/player";
import { step } from "../state/stepping";
import { KillButton } from "./KillButton";
import { slider } from "./slider";

const NUDGE_SECONDS = 0.2;

const percent = (seconds: number, duration: number): string =>
  `${(100 * seconds) / duration}%`;
const nudge = (seconds: number): void =>
  seek(usePlayer.getState().time + seconds);

/** A lane of tasks for each executor, which is also the slider that scrubs the animation. */
export function Timeline({ scene }: { scene: Scene }): JSX.Element {
  const lanes = useMemo(() => lanesOf(scene), [scene]);
  const { duration } = scene.schedule;
  const share = usePlayer(
    ({ time }) => Math.round((100 * time) / duration) / 100,
  );
  const { name } = scene.steps[useStepIndex()];
  const bars = useMemo(
    () =>
      lanes.map((own, lane) => (
        <div key={lane} className="lane">
          {own.map((bar) => (
            <TaskBar
              key={`${bar.kind} ${bar.start}`}
              bar={bar}
              duration={duration}
            />
          ))}
        </div>
      )),
    [lanes, duration],
  );

  const attributes = slider({
    share,
    text: name,
    onScrub: (wanted) => seek(wanted * duration),
    // The rest are the page's own keys.
    keys: {
      ArrowDown: () => nudge(-NUDGE_SECONDS),
      ArrowUp: () => nudge(NUDGE_SECONDS),
      PageDown: () => step(-1),
      PageUp: () => step(1),
    },
  });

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
      <div className="lanes" {...attributes}>
        {bars}
        <Playhead duration={duration} />
      </div>
    </div>
  );
}

function TaskBar({
  bar,
  duration,
}: {
  bar: Bar;
  duration: number;
}): JSX.Element {
  const { start, end, label, shortLabel, mark, kind } = bar;
  const phase = usePlayer(({ time }) =>
    time < start ? "waiting" : time < end ? "running" : "over",
  );
  return (
    <div
      className={`bar ${kind} ${phase}`}
      style={{
        left: percent(start, duration),
        width: percent(end - start, duration),
      }}
      title={label}
    >
      <span className="long">{label}</span>
      <span className="middling">{shortLabel}</span>
      <span className="short">{mark}</span>
    </div>
  );
}

/** The only part that changes in every frame. */
function Playhead({ duration }: { duration: number }): JSX.Element {
  const time = usePlayer((state) => state.time);
  return <div className="playhead" style={{ left: percent(time, duration) }} />;
}
