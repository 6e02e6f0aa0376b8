import { useRef, type JSX } from "react";
import { stepAt, type Scene } from "../../views/flow/scene";
import { GRAINS, type Grain } from "../../views/flow/schedule";
import { stopAt, stopsOf } from "../../views/flow/stops";
import { Icon } from "../Icon";
import { chooseGrain, playOrPause, seek, usePlayer } from "../state/player";
import { useRun } from "../state/run";
import { canStep, step } from "../state/stepping";
import { KillList } from "./KillList";
import { PlayButton, SpeedMenu } from "./PlayControls";
import { useStepKeys } from "./use-step-keys";

const GRAIN_BUTTONS: Record<Grain, [name: string, hint: string]> = {
  stage: ["Stage", "A step is a whole stage. Executors work side by side."],
  task: ["Task", "A step is one task. Executors are shown taking turns."],
  element: [
    "Element",
    "A step moves one element. Executors are shown taking turns.",
  ],
};

export function Transport({ scene }: { scene: Scene }): JSX.Element {
  const bar = useRef<HTMLDivElement>(null);
  const isPlaying = usePlayer((state) => state.isPlaying);
  const speed = usePlayer((state) => state.speed);
  const isInline = useRun(({ trace }) => trace?.inline);
  const place = usePlayer(({ time }) => {
    const about =
      scene.schedule.grain === "stage"
        ? scene.steps[stepAt(scene, time)].name
        : "tasks shown in turn";
    return `Step ${stopAt(scene, time) + 1} of ${stopsOf(scene).length} · ${about}`;
  });
  const hasBack = usePlayer((state) => canStep(state, -1));
  const hasNext = usePlayer((state) => canStep(state, 1));
  useStepKeys(bar);
  return (
    <div ref={bar} className="transport">
      <button
        className="small square"
        aria-label="Start of the job"
        aria-keyshortcuts="Home"
        title="Start of the job (Home)"
        onClick={() => seek(0)}
      >
        <Icon name="start" />
      </button>
      <button
        className="small square"
        aria-label="Back"
        aria-keyshortcuts="ArrowLeft"
        aria-disabled={!hasBack}
        title="Back (←)"
        onClick={() => step(-1)}
      >
        <Icon name="back" />
      </button>
      <PlayButton isPlaying={isPlaying} onClick={playOrPause} />
      <button
        className="small square"
        aria-label="Next"
        aria-keyshortcuts="ArrowRight"
        aria-disabled={!hasNext}
        title="Next (→)"
        onClick={() => step(1)}
      >
        <Icon name="next" />
      </button>
      <div className="switch grains" role="group" aria-label="Step by">
        <span aria-hidden="true">Step by</span>
        {GRAINS.map((grain) => (
          <button
            key={grain}
            aria-pressed={grain === scene.schedule.grain}
            title={GRAIN_BUTTONS[grain][1]}
            onClick={() => chooseGrain(grain)}
          >
            {GRAIN_BUTTONS[grain][0]}
          </button>
        ))}
      </div>
      <SpeedMenu
        speed={speed}
        onChange={(speed) => usePlayer.setState({ speed })}
      />
      <span className="step" title={place}>
        {place}
      </span>
      {scene.flow.isSampled && (
        <span className="badge">Sampled · counts are exact</span>
      )}
      {isInline && (
        <span
          className="badge"
          title="This host sends no cross-origin isolation headers, so workers cannot share memory. The results are the same."
        >
          Inline executors
        </span>
      )}
      <KillList />
    </div>
  );
}
