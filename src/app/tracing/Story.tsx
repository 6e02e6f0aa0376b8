import "./tracing.css";
import { useMemo, type JSX } from "react";
import { isPartition } from "../../trace/element-graph";
import type { Trail } from "../../trace/element-trail";
import type { Trace } from "../../trace/trace";
import { keyColours } from "../../views/key-colours";
import {
  whyItWentThere,
  whyThatPartition,
} from "../../views/shuffle/placement";
import { shorten } from "../../views/text-fit";
import {
  opaqueCalls,
  storyOf,
  type StoryStep,
} from "../../views/tracing/story";
import { formatCount, methodOf } from "../../views/wording";
import { Capped } from "../panels/Capped";
import { Sentence } from "../Sentence";
import { usePlayer } from "../state/player";
import { showJobEnd } from "../state/tracing";
import { follow } from "./follow";
import { LineLink } from "./LineLink";

const ELEMENTS_SHOWN = 4;
const JOBS_SHOWN = 8;
const VERBS = { made: "", shuffled: "", dropped: "✕ dropped", taken: "took" };

interface Props {
  trace: Trace;
  trail: Trail;
}

/** A trail in words: its jobs, what is uncertain in it, and its steps from the sources on. */
export function Story({ trace, trail }: Props): JSX.Element {
  const steps = useMemo(() => storyOf(trace, trail), [trace, trail]);
  const here = steps.findIndex(({ isStart }) => isStart);
  // The shuffle that put it where it is, or else the next that moves it.
  const shuffles = steps.filter(
    ({ kind, isByPartition }) => kind === "shuffled" && !isByPartition,
  );
  const explained =
    shuffles.findLast((step) => steps.indexOf(step) <= here) ?? shuffles.at(0);
  return (
    <div className="trail">
      <Jobs trace={trace} trail={trail} />
      {opaqueCalls(trace, trail).map((call) => (
        <p key={call.id} className="caveat">
          <strong>Known only by partition.</strong>{" "}
          <code>{methodOf(call)}</code> on <LineLink position={call} /> takes a
          partition whole, so any element in may be behind any element out.
          Those are dashed.
        </p>
      ))}
      {(trail.back.isSampled || trail.forward.isSampled) && (
        <p className="caveat">
          <strong>Sampled.</strong> Only some elements on its way were recorded,
          so there may be more.
        </p>
      )}
      <ol className="story" aria-label="Its story">
        <Capped items={steps}>
          {(step, index) => (
            <Step
              key={index}
              trace={trace}
              step={step}
              trail={trail}
              isExplained={step === explained}
            />
          )}
        </Capped>
      </ol>
    </div>
  );
}

function Jobs({ trail: { jobs } }: Props): JSX.Element | null {
  const shown = usePlayer((state) => state.job);
  const here = jobs.findIndex(({ id }) => id === shown);
  if (jobs.length === 0 || (jobs.length === 1 && here === 0)) return null;
  const from = Math.max(
    0,
    Math.min(here - JOBS_SHOWN / 2, jobs.length - JOBS_SHOWN),
  );
  return (
    <div className="trail-jobs" role="group" aria-label="Jobs on its way">
      <span className="quiet">
        {here < 0 ? "Not in this job, but in" : "Runs through"}
      </span>
      {jobs.slice(from, from + JOBS_SHOWN).map(({ id, call }) => (
        <button
          key={id}
          className="small"
          aria-pressed={id === shown}
          title={`${methodOf(call)}, line ${call.line}`}
          onClick={() => showJobEnd(id)}
        >
          Job {id}
        </button>
      ))}
      {jobs.length > JOBS_SHOWN && (
        <span className="quiet">
          and {formatCount(jobs.length - JOBS_SHOWN)} more
        </span>
      )}
    </div>
  );
}

function Step({
  trace,
  trail,
  step: { kind, call, title, elements, isStart, isByPartition },
  isExplained,
}: Props & { step: StoryStep; isExplained: boolean }): JSX.Element {
  const [{ task, holder, element }] = elements;
  const why =
    elements.length === 1 || isStart ? whyItWentThere : whyThatPartition;
  const colours = keyColours(trace);
  return (
    <li data-kind={kind} aria-current={isStart || undefined}>
      <span className="where">
        <code>{title}</code> <LineLink position={call} />
      </span>
      <span className="what">
        {VERBS[kind] && <span className="verb">{VERBS[kind]}</span>}
        {isByPartition && <span className="quiet">maybe</span>}
        {elements
          .slice(0, ELEMENTS_SHOWN)
          .map(({ element: { id, text, key } }) => (
            <button
              key={id}
              className={`value${key === undefined ? "" : ` key-${colours.get(key)}`}${trail.byPartition.has(id) ? " unsure" : ""}`}
              title={text}
              onClick={(event) => follow(event, trace, id)}
            >
              {shorten(text, 26).trim() || '""'}
            </button>
          ))}
        {elements.length > ELEMENTS_SHOWN && (
          <span className="quiet">
            +{formatCount(elements.length - ELEMENTS_SHOWN)} more
          </span>
        )}
      </span>
      {isExplained && !isPartition(holder) && (
        <p className="why">
          <Sentence phrases={why(trace, task, holder, element)} />
        </p>
      )}
    </li>
  );
}
