import { useMemo, type JSX } from "react";
import type { LoggedJob, LoggedTrace } from "../../trace/logged";
import { describeWork, jobName } from "../../views/lineage/labels";
import { spanOfJob } from "../../views/log/lanes";
import { jobOutcome } from "../../views/log/wording";
import { shorten } from "../../views/text-fit";
import { placeOf } from "../../views/wording";
import LineageView from "../lineage/LineageView";
import { ErrorBoundary } from "../picture/ErrorBoundary";
import { jobsAround } from "../picture/JobPicker";
import { showView, useView, type View } from "../state/view";
import { Tabs } from "../Tabs";
import { LogExecutors } from "./LogExecutors";
import { LogFlow } from "./LogFlow";
import { LogShuffles } from "./LogShuffles";
import { LogTimeline } from "./LogTimeline";
import { showLoggedJob, useLogPlace } from "./place";

const TABS: View[] = ["Data flow", "Shuffles", "Lineage", "Executors"];

/** The playground's pictures, of what a log holds. */
export function LogPane({ trace }: { trace: LoggedTrace }): JSX.Element {
  const view = useView((state) => state.view);
  const job: LoggedJob | undefined =
    trace.jobs[useLogPlace((place) => place.job)];
  const span = useMemo(() => job && spanOfJob(trace, job), [trace, job]);
  const isOfJob = view === "Data flow" || view === "Shuffles";
  return (
    <div className="pane log-pane">
      <div className="pane-bar">
        <Tabs
          label="Pictures"
          tabs={TABS}
          selected={view}
          onSelect={showView}
        />
        {job && isOfJob && <JobChoice trace={trace} job={job} />}
      </div>
      <section className="picture-region" aria-label={view}>
        <ErrorBoundary resetOn={job}>
          {view === "Executors" ? (
            <LogExecutors trace={trace} />
          ) : !job ? (
            <div className="placeholder">
              <strong>This log has no jobs.</strong>
              {trace.log.isFinished
                ? "The application ran no action."
                : "It stops before the first one starts."}
            </div>
          ) : view === "Lineage" ? (
            <LineageView trace={trace} />
          ) : view === "Shuffles" ? (
            <LogShuffles trace={trace} job={job} />
          ) : (
            <LogFlow key={job.id} trace={trace} job={job} />
          )}
        </ErrorBoundary>
      </section>
      {span && isOfJob && (
        <div className="player">
          <LogTimeline key={job.id} trace={trace} span={span} />
        </div>
      )}
    </div>
  );
}

function JobChoice({
  trace,
  job,
}: {
  trace: LoggedTrace;
  job: LoggedJob;
}): JSX.Element {
  const title = (each: LoggedJob) =>
    [
      `Job ${each.logged.id}`,
      shorten(each.logged.description ?? jobName(each), 40),
      shorten(placeOf(each.call), 30, 8),
      each.logged.failure && "failed",
    ]
      .filter(Boolean)
      .join(" · ");
  const summary = `${describeWork(trace, job.stages)} · ${jobOutcome(job)}`;
  return (
    <div className="job-picker">
      <select
        className="small"
        aria-label="Job"
        value={job.id}
        onChange={({ target }) => showLoggedJob(Number(target.value))}
      >
        {jobsAround(trace.jobs, job.id).map((each) => (
          <option key={each.id} value={each.id}>
            {title(each)}
          </option>
        ))}
      </select>
      <span title={summary}>{summary}</span>
    </div>
  );
}
