import "./picture-pane.css";
import "../cluster/cluster.css";
import { lazy, Suspense, type JSX } from "react";
import { Driver } from "../cluster/Driver";
import { ExecutorsView } from "../deferred";
import { useViews } from "../state/compare";
import { usePlayer } from "../state/player";
import { useIsStale, useRun } from "../state/run";
import { showView, useView } from "../state/view";
import { Tabs } from "../Tabs";

import { ErrorBoundary } from "./ErrorBoundary";
import { FlowView } from "./FlowView";
import { JobPicker } from "./JobPicker";
import { LazyNarration, Narration } from "./Narration";
import { Placeholder } from "./Placeholder";
import { Timeline } from "./Timeline";
import { Transport } from "./Transport";

const ShuffleView = lazy(() => import("../shuffle/ShuffleView"));
const TextView = lazy(() => import("../text/TextView"));
const LineageView = lazy(() => import("../lineage/LineageView"));

export function PicturePane(): JSX.Element {
  const view = useView((state) => state.view);
  const views = useViews();
  const trace = useRun((state) => state.trace);
  const scene = usePlayer((state) => state.scene);
  const isStale = useIsStale();
  const isPlayed = scene !== undefined && view !== "Lineage";

  return (
    <div className="pane">
      <div className="pane-bar">
        <Tabs
          label="Pictures"
          tabs={views}
          selected={view}
          onSelect={showView}
        />
        {isStale && trace && (
          <span className="badge stale">Code has changed</span>
        )}
        <JobPicker />
      </div>
      <PictureRegion />
      {scene && (
        <div className="player" hidden={!isPlayed}>
          <Transport scene={scene} />
          <Timeline scene={scene} />
        </div>
      )}
    </div>
  );
}

/** The chosen view with its sentence, and none of the controls. */
export function PictureRegion(): JSX.Element {
  const view = useView((state) => state.view);
  const trace = useRun((state) => state.trace);
  const scene = usePlayer((state) => state.scene);
  const job = usePlayer((state) => state.job);
  const take = usePlayer((state) => state.take);
  const isStale = useIsStale();
  const showsFlow = scene !== undefined && view === "Data flow";
  const isPlayed = scene !== undefined && view !== "Lineage";
  const showsUnused =
    job === undefined && trace !== undefined && trace.rdds.length > 0;

  return (
    <section
      className={isStale ? "picture-region stale" : "picture-region"}
      aria-label={view}
    >
      <ErrorBoundary resetOn={trace}>
        {showsFlow ? (
          <FlowView key={take} scene={scene} />
        ) : scene && view === "Shuffles" ? (
          <Suspense fallback={<div className="placeholder" />}>
            <ShuffleView scene={scene} />
          </Suspense>
        ) : scene && view === "Text" ? (
          <Suspense fallback={<div className="placeholder" />}>
            <TextView scene={scene} />
          </Suspense>
        ) : isPlayed ? (
          <ExecutorsView scene={scene} />
        ) : trace &&
          (showsUnused || (view === "Lineage" && job !== undefined)) ? (
          <Suspense fallback={<div className="placeholder" />}>
            <LineageView trace={trace} />
          </Suspense>
        ) : (
          <Placeholder />
        )}

        {showsFlow && <Driver scene={scene} isBrief />}
        {isPlayed && <Narration scene={scene} />}
        {showsUnused && <LazyNarration />}
      </ErrorBoundary>
    </section>
  );
}
