import "./embed.css";
import { lazy, Suspense, useState, type JSX } from "react";
import { withFlag } from "../../project/link-flags";
import { Notices } from "../Notices";
import { JobPicker } from "../picture/JobPicker";
import { PictureRegion } from "../picture/PicturePane";
import { Timeline } from "../picture/Timeline";
import { Transport } from "../picture/Transport";
import { Listing } from "../present/Listing";
import { OutputSoFar } from "../present/OutputSoFar";
import { useNotices } from "../state/notices";
import { usePlayer } from "../state/player";
import { FIRST_PROGRAM, useProgram } from "../state/program";
import { stop, useRun, useRunState } from "../state/run";
import { useView } from "../state/view";

const ComparePane = lazy(() => import("../compare/ComparePane"));

const PLAYGROUND = withFlag(location.href, "embed", false);
const OUTPUT_LINES = 5;

/** The picture and its player, for a frame in another page. */
export default function Embed(): JSX.Element {
  const [showsCode, setShowsCode] = useState(false);
  const view = useView((state) => state.view);
  const scene = usePlayer((state) => state.scene);
  const isInline = useRun(({ trace }) => trace?.inline);
  const hasFailed = useRun(({ problem }) => problem !== undefined);
  // Where a link cannot be read, the playground falls back on an example. Here that would pass for the author's.
  const isFallback = useProgram(({ program }) => program === FIRST_PROGRAM);
  const complaint = useNotices(({ notices }) =>
    isFallback ? notices.find(({ isError }) => isError)?.text : undefined,
  );
  const isRunning = useRunState((state) => state === "running");
  const isPlayed = scene && view !== "Lineage" && view !== "Compare";
  const hasCode = showsCode || (hasFailed && !scene);

  return (
    <div className="pane embed">
      <header className="embed-bar">
        <h1>
          <img src="./icon.svg" alt="Shuffleboard" />
        </h1>
        {!complaint && view !== "Compare" && <JobPicker />}
        {isInline && !isPlayed && (
          <span className="badge">Inline executors</span>
        )}
        {isRunning && (
          <button className="small" onClick={stop}>
            Stop
          </button>
        )}
        <button
          className="small"
          aria-pressed={hasCode}
          disabled={complaint !== undefined}
          onClick={() => setShowsCode(!showsCode)}
        >
          Code
        </button>
        <a href={PLAYGROUND} target="_blank" rel="noopener">
          Open in Shuffleboard
        </a>
      </header>
      <main>
        {complaint ? (
          <div className="placeholder" role="alert">
            {complaint}
          </div>
        ) : (
          <>
            {hasCode && (
              <div className="embed-code">
                <Listing follows />
                <OutputSoFar most={OUTPUT_LINES} />
              </div>
            )}
            <div className="pane">
              <Suspense>
                {view === "Compare" ? <ComparePane /> : <PictureRegion />}
              </Suspense>
              {isPlayed && (
                <div className="player">
                  <Transport scene={scene} />
                  <Timeline scene={scene} />
                </div>
              )}
            </div>
          </>
        )}
      </main>
      {!complaint && <Notices />}
    </div>
  );
}
