import { useMemo, type JSX } from "react";
import type { JobRecord, Trace } from "../../trace/trace";
import { unusedRdds } from "../../views/lineage/graph";
import { counted } from "../../views/wording";
import { pickJob, usePlayer } from "../state/player";
import { useRun } from "../state/run";

const UNUSED = "unused";
/** A loop can start thousands of jobs. The list has those around the current one, and the ends. */
const NEIGHBOURS = 200;

export function JobPicker(): JSX.Element | null {
  const trace = useRun((state) => state.trace);
  const current = usePlayer((state) => state.job);
  const hasUnused = useMemo(
    () => trace !== undefined && unusedRdds(trace).length > 0,
    [trace],
  );
  if (!trace || trace.jobs.length === 0) return null;

  const { jobs } = trace;
  const listed = jobs.filter(
    ({ id }) =>
      id === 0 ||
      id === jobs.length - 1 ||
      Math.abs(id - (current ?? 0)) <= NEIGHBOURS,
  );
  const title = ({ id, call, purpose }: JobRecord) =>
    `Job ${id} · ${purpose ? `${purpose} after ` : ""}${call.method}, line ${call.line}`;
  return (
    <div className="job">
      {jobs.length === 1 && !hasUnused ? (
        <strong>{title(jobs[0])}</strong>
      ) : (
        <select
          className="small"
          aria-label="Job"
          value={current ?? UNUSED}
          onChange={({ target }) =>
            pickJob(target.value === UNUSED ? undefined : Number(target.value))
          }
        >
          {listed.map((job) => (
            <option key={job.id} value={job.id}>
              {title(job)}
            </option>
          ))}
          {hasUnused && <option value={UNUSED}>RDDs that no job used</option>}
        </select>
      )}
      {current !== undefined && <span>{summarize(trace, jobs[current])}</span>}
    </div>
  );
}

function summarize(trace: Trace, job: JobRecord): string {
  const stages = job.stages.map((id) => trace.stages[id]);
  const ran = stages.filter(({ status }) => status !== "skipped");
  const skipped = stages.length - ran.length;
  const tasks = ran.reduce((sum, stage) => sum + stage.tasks, 0);
  return [
    ...(trace.jobs.length > 1
      ? [`one of ${counted(trace.jobs.length, "job")}`]
      : []),
    counted(stages.length, "stage") +
      (skipped > 0 ? ` (${skipped} skipped)` : ""),
    counted(tasks, "task"),
    ...(trace.jobs.length > 1
      ? []
      : [
          stages.length > 1
            ? counted(stages.length - 1, "shuffle")
            : "no shuffle",
        ]),
  ].join(" · ");
}
