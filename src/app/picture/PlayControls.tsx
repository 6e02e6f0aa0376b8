import type { JSX } from "react";
import { Icon } from "../Icon";

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export function PlayButton(props: {
  isPlaying: boolean;
  onClick: () => void;
}): JSX.Element {
  const { isPlaying, onClick } = props;
  return (
    <button className="small primary play" onClick={onClick}>
      <Icon name={isPlaying ? "pause" : "play"} />
      {isPlaying ? "Pause" : "Play"}
    </button>
  );
}

export function SpeedMenu(props: {
  speed: number;
  onChange: (speed: number) => void;
}): JSX.Element {
  return (
    <select
      className="small"
      aria-label="Speed"
      value={props.speed}
      onChange={({ target }) => props.onChange(Number(target.value))}
    >
      {SPEEDS.map((speed) => (
        <option key={speed} value={speed}>
          {speed}×
        </option>
      ))}
    </select>
  );
}
