import type { JSX } from "react";
import { chooseLive, useLive } from "../state/live";
import { useIsStale } from "../state/run";

const OBSTACLES = {
  large: "Too large to follow: press Run.",
  fails: "It fails as it stands. Run says why.",
  slow: "Too slow to follow: press Run.",
};

/** Under the editor: whether the picture follows the typing, and why not when it has not. */
export function LiveSwitch(): JSX.Element {
  const { isOn, obstacle } = useLive();
  const isStale = useIsStale();
  return (
    <div className="live-switch">
      <span>{isStale && obstacle && OBSTACLES[obstacle]}</span>
      <label>
        Update as I type
        <input
          type="checkbox"
          role="switch"
          checked={isOn}
          onChange={({ target }) => chooseLive(target.checked)}
        />
      </label>
    </div>
  );
}
