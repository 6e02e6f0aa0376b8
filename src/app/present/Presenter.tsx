import "./presenter.css";
import {
  lazy,
  Suspense,
  useEffect,
  useLayoutEffect,
  useRef,
  type JSX,
} from "react";
import { fragmentOf } from "../../project/place";
import { PlacePanel } from "../lessons/PlacePanel";
import { Notices } from "../Notices";
import { PictureRegion } from "../picture/PicturePane";
import { useSize } from "../picture/use-size";
import { LargestFit } from "../picture/Viewport";
import { usePlace } from "../state/place";
import { useRun } from "../state/run";
import { useSelection } from "../state/selection";
import { useView } from "../state/view";
import { Comparison } from "./Comparison";
import { Controls } from "./Controls";
import { CurrentCode, Listing } from "./Listing";
import { OutputSoFar } from "./OutputSoFar";
import { followSlides, openOn, useSlide } from "./slides";
import { useClicker } from "./use-clicker";

const Details = lazy(() => import("../details/Details"));

/** The screen that it is laid out for. A larger one shows the same, enlarged. */
const SLIDE = { width: 1280, height: 720 };
const CARD_OUTPUT_LINES = 8;
const LARGEST_PICTURE = 2.2;

export default function Presenter(): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(screen) ?? SLIDE;
  const zoom = Math.max(
    1,
    Math.min(width / SLIDE.width, height / SLIDE.height),
  );
  const { showsCard, isBlank } = useSlide();
  const place = usePlace(({ place }) => place && fragmentOf(place));
  useClicker();
  useEffect(followSlides, []);
  useLayoutEffect(() => {
    openOn(place);
    screen.current!.focus();
  }, [place]);

  return (
    <div ref={screen} className="presenter" tabIndex={-1}>
      <div className="pane" style={{ zoom }} inert={isBlank}>
        <main aria-label="Presenter">
          <Stage isCovered={showsCard} />
          {showsCard && (
            <div className="presenter-card">
              <PlacePanel isOnSlide />
              <div className="presented-program">
                <Listing follows={!place} />
                <OutputSoFar most={CARD_OUTPUT_LINES} />
              </div>
            </div>
          )}
        </main>
        <Controls />
      </div>
      <Notices />
      {isBlank && (
        <button
          className="blank"
          aria-label="Show the picture again"
          onClick={() => useSlide.setState({ isBlank: false })}
        />
      )}
    </div>
  );
}

/** It stays under a card, so that what was unfolded or zoomed is still so afterwards. */
function Stage({ isCovered }: { isCovered: boolean }): JSX.Element {
  const compares = useView(({ view }) => view === "Compare");
  const trace = useRun((state) => state.trace);
  const selection = useSelection((state) => state.selection);
  return (
    <div className="presenter-stage" inert={isCovered}>
      {!compares && (
        <div className="presenter-strip">
          <CurrentCode />
          <OutputSoFar most={2} />
        </div>
      )}
      <div className="presenter-picture">
        <LargestFit value={LARGEST_PICTURE}>
          {compares ? <Comparison /> : <PictureRegion />}
        </LargestFit>
        {trace && selection && (
          <Suspense>
            <Details trace={trace} selection={selection} />
          </Suspense>
        )}
      </div>
    </div>
  );
}
