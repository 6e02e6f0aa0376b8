import { sum } from "d3-array";
import { useMemo, type JSX } from "react";
import type { LoggedTrace } from "../../trace/logged";
import { totalOf } from "../../trace/logged-stages";
import { lanesOf, wholeSpan, type Lane } from "../../views/log/lanes";
import {
  describeAmount,
  executorName,
  formatDuration,
} from "../../views/log/wording";
import { formatCount } from "../../views/wording";
import { LogTimeline } from "./LogTimeline";
import { usePage } from "./use-page";

const COLUMNS = [
  "Executor",
  "Cores",
  "Tasks",
  "Failed",
  "Task time",
  "Shuffle read",
  "Shuffle write",
];
const LEGEND = {
  even: "task",
  odd: "task of the next stage",
  repeat: "↻ retry",
  failed: "✕ failed",
  killed: "✕ killed",
  unfinished: "unfinished",
};

/** The whole application's timeline, and what each executor did. */
export function LogExecutors({ trace }: { trace: LoggedTrace }): JSX.Element {
  const span = useMemo(() => wholeSpan(trace), [trace]);
  const lanes = useMemo(() => lanesOf(trace, span), [trace, span]);
  const [page, pager] = usePage(lanes, 50, "rows");
  if (lanes.length === 0)
    return <div className="placeholder">This log has no executors.</div>;
  return (
    <div className="log-executors">
      <LogTimeline trace={trace} span={span} isLarge />
      <ul className="legend" aria-label="Legend">
        {Object.entries(LEGEND).map(([tone, word]) => (
          <li key={tone}>
            <svg className="log-lane" aria-hidden="true">
              <path className={tone} d="M1 1h20v11h-20z" />
            </svg>
            {word}
          </li>
        ))}
      </ul>
      <table className="log-table" aria-label="What each executor did">
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page.map((lane) => (
            <Row key={lane.executor} trace={trace} lane={lane} />
          ))}
        </tbody>
      </table>
      {pager}
    </div>
  );
}

function Row({ trace, lane }: { trace: LoggedTrace; lane: Lane }): JSX.Element {
  const { host, cores, removed, reason } =
    trace.log.executors[lane.executor - 1];
  const tasks = lane.rows.flat();
  return (
    <tr>
      <th scope="row" className="wide-column">
        {executorName(trace, lane.executor)} <span>{host}</span>
        {removed !== undefined && (
          <p>
            Removed at {formatDuration(removed)}
            {reason && `: ${reason}`}
          </p>
        )}
      </th>
      <td>{cores}</td>
      <td>{formatCount(tasks.length)}</td>
      <td>
        {formatCount(
          tasks.filter(({ logged }) => logged.outcome === "failed").length,
        )}
      </td>
      <td>{formatDuration(sum(tasks, (task) => task.milliseconds))}</td>
      <td>{describeAmount(totalOf(tasks, "read"))}</td>
      <td>{describeAmount(totalOf(tasks, "written"))}</td>
    </tr>
  );
}
