import "../details/facts.css";
import type { JSX } from "react";
import type { LoggedTrace } from "../../trace/logged";
import { totalOf } from "../../trace/logged-stages";
import { describeAmount, formatDuration } from "../../views/log/wording";
import { formatCount } from "../../views/wording";
import { Facts } from "../details/Facts";
import { Source } from "./Source";
import { loggedIn, type Imported } from "./state";

/** In the editor's place: what a log is of, or the program that a trace came from. */
export function ImportedSummary({
  imported,
}: {
  imported: Imported;
}): JSX.Element {
  const [trace, { program }] = [loggedIn({ imported }), imported.file];
  return (
    <section
      className="imported-summary"
      aria-label={trace ? "Application" : "Program that ran"}
      tabIndex={trace && 0}
    >
      {trace ? (
        <About trace={trace} />
      ) : program ? (
        <Source fileName={program.fileName} />
      ) : (
        <p className="hint">This trace file holds no program.</p>
      )}
    </section>
  );
}

/** "14 (3 skipped, 1 failed)". */
function tally<T>(
  items: T[],
  kinds: Record<string, (item: T) => unknown>,
): string {
  const some = Object.entries(kinds).flatMap(([word, test]) => {
    const { length } = items.filter(test);
    return length > 0 ? `${formatCount(length)} ${word}` : [];
  });
  return (
    formatCount(items.length) + (some.length > 0 ? ` (${some.join(", ")})` : "")
  );
}

function About({ trace }: { trace: LoggedTrace }): JSX.Element {
  const { log, jobs, stages, tasks } = trace;
  const written = totalOf(tasks, "written");
  return (
    <div className="about">
      <h2>{log.name ?? "A Spark application"}</h2>
      {log.caveats.map((caveat) => (
        <p key={caveat} className="caveat" role="note">
          {caveat}
        </p>
      ))}
      <Facts
        of={{
          Application:
            log.id && log.id + (log.attempt ? `, attempt ${log.attempt}` : ""),
          Spark: log.spark,
          Started:
            log.start > 0 &&
            new Date(log.start).toLocaleString(undefined, {
              dateStyle: "medium",
              timeStyle: "medium",
            }),
          [log.isFinished ? "Took" : "Logged for"]: formatDuration(
            log.duration,
          ),
          Jobs: tally(jobs, {
            failed: ({ logged }) => logged.failure,
            unfinished: ({ logged }) => logged.end === undefined,
          }),
          Stages: tally(stages, {
            skipped: ({ status }) => status === "skipped",
            failed: ({ status }) => status === "failed",
            retried: ({ logged }) => logged.attempts.length > 1,
          }),
          Tasks: tally(tasks, {
            failed: ({ logged }) => logged.outcome === "failed",
            killed: ({ logged }) => logged.outcome === "killed",
            speculative: ({ logged }) => logged.isSpeculative,
            unfinished: ({ logged }) => logged.outcome === "unfinished",
          }),
          Executors: tally(log.executors, {
            removed: ({ removed }) => removed !== undefined,
          }),
          Shuffled: written.records > 0 && describeAmount(written),
        }}
      />
      <p className="hint">
        A log holds each task’s times and totals. It holds no elements and no
        map-to-reduce matrix, so none are shown.
      </p>
    </div>
  );
}
