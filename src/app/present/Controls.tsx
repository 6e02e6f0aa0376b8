import { useSyncExternalStore, type JSX } from "react";
import { stopAt, stopsOf } from "../../views/flow/stops";
import { GRAINS, type Grain } from "../../views/flow/schedule";
import { Icon } from "../Icon";
import { JobPicker } from "../picture/JobPicker";
import { useViews } from "../state/compare";
import { chooseGrain, usePlayer } from "../state/player";
import { useRun } from "../state/run";
import { showView, useView, type View } from "../state/view";
import { fillScreen, stopPresenting } from "./presenting";
import { advance, showCard, useSlide } from "./slides";

function watchScreen(onChange: () => void): () => void {
  document.addEventListener("fullscreenchange", onChange);
  return () => document.removeEventListener("fullscreenchange", onChange);
}

/** The speaker's row, for a mouse or a finger. */
export function Controls(): JSX.Element {
  const view = useView((state) => state.view);
  const showsCard = useSlide((state) => state.showsCard);
  const isInline = useRun(({ trace }) => trace?.inline);
  const canFill = useSyncExternalStore(
    watchScreen,
    () => document.fullscreenEnabled && !document.fullscreenElement,
  );
  return (
    <footer className="presenter-controls">
      <button
        className="small square"
        aria-label="Back"
        title="Back (← or Page Up)"
        onClick={() => advance(-1)}
      >
        <Icon name="back" />
      </button>
      <button
        className="small square"
        aria-label="Next"
        title="Next (→ or Page Down)"
        onClick={() => advance(1)}
      >
        <Icon name="next" />
      </button>
      <select
        className="small"
        aria-label="View"
        value={view}
        onChange={({ target }) => showView(target.value as View)}
      >
        {useViews().map((each) => (
          <option key={each}>{each}</option>
        ))}
      </select>
      {view !== "Lineage" && view !== "Compare" && <Position />}
      <span className="spacer" />
      {isInline && <span className="badge">Inline executors</span>}
      <button
        className="small"
        aria-pressed={showsCard}
        title="The whole program (C)"
        onClick={() => showCard(!showsCard)}
      >
        Code
      </button>
      {canFill && (
        <button className="small" title="F5" onClick={fillScreen}>
          Full screen
        </button>
      )}
      <button className="small" title="Escape" onClick={stopPresenting}>
        Leave
      </button>
    </footer>
  );
}

function Position(): JSX.Element | null {
  const grain = usePlayer((state) => state.grain);
  const isSampled = usePlayer(({ scene }) => scene?.flow.isSampled);
  const step = usePlayer(
    ({ scene, time }) =>
      scene && `Step ${stopAt(scene, time) + 1} of ${stopsOf(scene).length}`,
  );
  if (!step) return null;
  return (
    <>
      <select
        className="small"
        aria-label="Step by"
        value={grain}
        onChange={({ target }) => chooseGrain(target.value as Grain)}
      >
        {GRAINS.map((each) => (
          <option key={each} value={each}>
            By {each}
          </option>
        ))}
      </select>
      <span className="step">{step}</span>
      <JobPicker />
      {isSampled && <span className="badge">Sampled · counts are exact</span>}
    </>
  );
}
