import type { JSX } from "react";
import type { JobRecord, Trace } from "../../trace/trace";
import { counted } from "../../views/wording";
import { pickJob, usePlayer } from "../state/player";
import { useRun } from "../state/run";
import { useView } from "../state/view";

/** A loop can start thousands of jobs. The list has those around the current one, and the ends. */
const NEIGHBOURS = 200;

export function jobsAround<Job extends JobRecord>(
  jobs: Job[],
  current: number,
): Job[] {
  return jobs.filter(
    ({ id }) =>
      id === 0 ||
      id === jobs.length - 1 ||
      Math.abs(id - current) <= NEIGHBOURS,
  );
}

export function JobPicker(): JSX.Element | null {
  const trace = useRun((state) => state.trace);
  const current = usePlayer((state) => state.job);
  // The lineage has a tree of jobs instead.
  const isNeeded = useView(({ view }) => view !== "Lineage");
  if (!trace || current === undefined || !isNeeded) return null;

  const { jobs } = trace;
  const listed = jobsAround(jobs, current);
  const title = ({ id, call, purpose }: JobRecord) =>
    `Job ${id} · ${purpose ? `${purpose} after ` : ""}${call.method}, line ${call.line}`;
  return (
    <div className="job-picker" data-call={jobs[current].call.id}>
      {jobs.length === 1 ? (
        <strong>{title(jobs[0])}</strong>
      ) : (
        <select
          className="small"
          aria-label="Job"
          value={current}
          onChange={({ target }) => pickJob(Number(target.value))}
        >
          {listed.map((job) => (
            <option key={job.id} value={job.id}>
              {title(job)}
            </option>
          ))}
        </select>
      )}
      <span>{summarize(trace, jobs[current])}</span>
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
