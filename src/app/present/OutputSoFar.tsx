import "./listing.css";
import type { JSX } from "react";
import { summarizeProblem } from "../../trace/problem";
import type { Range } from "../../views/flow/printing";
import { counted } from "../../views/wording";
import { useOutputToCome } from "../panels/to-come";
import { usePlayer } from "../state/player";
import { useRun } from "../state/run";
import { useView } from "../state/view";
import { printedLines } from "./excerpts";

/** More than any screen has room for. */
const LONGEST_LINE = 1000;

/** The last `most` lines printed by the timeline's position, and the failure once it is reached. */
export function OutputSoFar({ most }: { most: number }): JSX.Element {
  const { output, problem } = useRun();
  const toCome = useOutputToCome();
  const isWhole = useView(({ view }) => view === "Lineage");
  const isOver = usePlayer(
    ({ scene, job, time }) =>
      !scene ||
      (time >= scene.schedule.ends && job === scene.trace.jobs.length - 1),
  );
  const failure = problem && (isOver || isWhole) && summarizeProblem(problem);
  return (
    <Printed {...{ output, toCome, most }} failure={failure || undefined} />
  );
}

export function Printed({
  output,
  toCome,
  most,
  failure,
  of,
}: {
  output: string;
  toCome: Range[];
  most: number;
  failure?: string;
  /** The variant, in a comparison. */
  of?: string;
}): JSX.Element {
  const lines = printedLines(output, toCome);
  const shown = lines.slice(
    Math.max(0, lines.length - most + (failure ? 1 : 0)),
  );
  return (
    <div className="output-so-far">
      <span>
        Output
        {shown.length < lines.length && (
          <small>{counted(lines.length, "line")}</small>
        )}
      </span>
      <div
        role="log"
        aria-label={of ? `Output of ${of}` : "Output"}
        aria-live="off"
      >
        {shown.map((text, index) => (
          <code key={index} title={text}>
            {text.slice(0, LONGEST_LINE)}
          </code>
        ))}
        {failure && (
          <strong role="alert" title={failure}>
            {failure}
          </strong>
        )}
      </div>
    </div>
  );
}
