import type { JSX } from "react";
import type { Scene } from "../../views/flow/scene";
import { Icon } from "../Icon";
import {
  pause,
  play,
  stepBack,
  stepForward,
  usePlayer,
  useStepIndex,
} from "../state/player";
import { useRun } from "../state/run";
import { KillList } from "./KillList";

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export function Transport({ scene }: { scene: Scene }): JSX.Element {
  const isPlaying = usePlayer((state) => state.isPlaying);
  const speed = usePlayer((state) => state.speed);
  const isInline = useRun(({ trace }) => trace?.inline);
  const step = useStepIndex();
  return (
    <div className="transport">
      <button className="small square" aria-label="Back" onClick={stepBack}>
        <Icon name="back" />
      </button>
      <button className="small primary play" onClick={isPlaying ? pause : play}>
        <Icon name={isPlaying ? "pause" : "play"} />
        {isPlaying ? "Pause" : "Play"}
      </button>
      <button className="small square" aria-label="Next" onClick={stepForward}>
        <Icon name="next" />
      </button>
      <select
        className="small"
        aria-label="Speed"
        value={speed}
        onChange={({ target }) =>
          usePlayer.setState({ speed: Number(target.value) })
        }
      >
        {SPEEDS.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
      <span className="step">
        Step {step + 1} of {scene.steps.length} · {scene.steps[step].name}
      </span>
      {scene.flow.isSampled && (
        <span className="badge">Elements are a sample · counts are exact</span>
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
