import "./shuffle.css";
import { useMemo, useRef, type JSX } from "react";
import { shufflesOfJob, type Shuffle } from "../../trace/shuffles";
import type { Scene } from "../../views/flow/scene";
import type { Size } from "../../views/geometry";
import { partsOf, shuffleTitle } from "../../views/shuffle/account";
import type { Measure } from "../../views/shuffle/matrix";
import { useSize } from "../picture/use-size";
import { openShuffle, useShuffle } from "../state/shuffle";
import { MatrixTable } from "./MatrixTable";
import { Reasons } from "./Reasons";
import { useMatrix } from "./use-matrix";

const MEASURES: [Measure, string][] = [
  ["records", "Records"],
  ["bytes", "Bytes"],
];

export default function ShuffleView({ scene }: { scene: Scene }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const shuffles = useMemo(
    () => shufflesOfJob(scene.trace, scene.flow.job),
    [scene],
  );
  const wanted = useShuffle((state) => state.shuffle);
  const shuffle = shuffles.find(({ id }) => id === wanted) ?? shuffles.at(0);
  return (
    <div ref={frame} className="shuffle-view" tabIndex={0}>
      {shuffle ? (
        <>
          <Heading shuffles={shuffles} shuffle={shuffle} />
          {room && <Opened scene={scene} shuffle={shuffle} room={room} />}
        </>
      ) : (
        <NoShuffle scene={scene} />
      )}
    </div>
  );
}

function Heading({
  shuffles,
  shuffle,
}: {
  shuffles: Shuffle[];
  shuffle: Shuffle;
}): JSX.Element {
  const measure = useShuffle((state) => state.measure);
  return (
    <div className="shuffle-heading">
      {shuffles.length === 1 ? (
        <h2>{shuffleTitle(shuffle)}</h2>
      ) : (
        <>
          <select
            className="small"
            aria-label="Shuffle"
            value={shuffle.id}
            onChange={({ target }) => openShuffle(Number(target.value))}
          >
            {shuffles.map((each) => (
              <option key={each.id} value={each.id}>
                {shuffleTitle(each)}
              </option>
            ))}
          </select>
          <span>one of {shuffles.length} in this job</span>
        </>
      )}
      <div className="switch" role="group" aria-label="Measure">
        {MEASURES.map(([each, name]) => (
          <button
            key={each}
            aria-pressed={each === measure}
            onClick={() => useShuffle.setState({ measure: each })}
          >
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}

function Opened({
  scene,
  shuffle,
  room,
}: {
  scene: Scene;
  shuffle: Shuffle;
  room: Size;
}): JSX.Element {
  const measure = useShuffle((state) => state.measure);
  const shown = { scene, shuffle, measure, ...useMatrix(scene, shuffle) };
  return (
    <>
      <ol className="shuffle-parts" aria-label="The shuffle’s parts">
        {partsOf(shuffle, shown.matrix, measure).map((part) => (
          <li key={part.name} aria-current={part.isActive || undefined}>
            <span>
              <b>{part.name}</b> <strong>{part.figure}</strong>
            </span>{" "}
            <small>{part.note}</small>
          </li>
        ))}
      </ol>
      <MatrixTable key={shuffle.id} shown={shown} room={room} />
      <Reasons {...shown} />
    </>
  );
}

function NoShuffle({ scene: { trace, flow } }: { scene: Scene }): JSX.Element {
  const other = trace.stages.find(
    ({ shuffle, status }) => shuffle !== undefined && status !== "skipped",
  )?.shuffle;
  return (
    <div className="placeholder">
      <strong>Job {flow.job.id} has no shuffle.</strong>
      {flow.job.stages.length > 1
        ? "It read no shuffle’s files, and wrote none."
        : "All its work is narrow: no task needs anything from another."}
      {other !== undefined && (
        <p>
          <button className="small" onClick={() => openShuffle(other)}>
            Open shuffle {other}
          </button>
        </p>
      )}
    </div>
  );
}
