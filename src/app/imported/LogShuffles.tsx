import { max } from "d3-array";
import { useMemo, useState, type JSX } from "react";
import type { LoggedJob, LoggedStage, LoggedTrace } from "../../trace/logged";
import { skewsIn } from "../../trace/logged-skew";
import {
  finalTasks,
  jobOf,
  MEASURES,
  totalOf,
} from "../../trace/logged-stages";
import {
  exchangesOf,
  ORDERS,
  tasksInOrder,
  type Exchange,
  type Order,
} from "../../views/log/exchanges";
import {
  describeAmount,
  formatDuration,
  partitionName,
  taskRemark,
} from "../../views/log/wording";
import { formatBytes, formatCount } from "../../views/wording";
import { toggle, useSelection } from "../state/selection";
import { useLogPlace } from "./place";
import { usePage } from "./use-page";

const PAGE = 50;

const nameOf = ({ map, reader }: Exchange) =>
  `Stage ${map.logged.id} → ${reader ? `stage ${reader.logged.id}` : "a later job"}`;

/** What each task wrote to one of a job's shuffles, beside what each read. */
export function LogShuffles({
  trace,
  job,
}: {
  trace: LoggedTrace;
  job: LoggedJob;
}): JSX.Element {
  const exchanges = useMemo(() => exchangesOf(trace, job), [trace, job]);
  const wanted = useLogPlace((place) => place);
  const [picked, setPicked] = useState<{ wanted: unknown; place: number }>();
  const [order, setOrder] = useState<Order>();
  const shown =
    (picked?.wanted === wanted && exchanges[picked.place]) ||
    (exchanges.find(
      (each) => wanted.side && each[wanted.side]?.id === wanted.shuffleOf,
    ) ??
      exchanges.at(0));
  if (!shown)
    return (
      <div className="placeholder">
        <strong>Job {job.logged.id} has no shuffle.</strong>
        Each of its tasks works on its own.
      </div>
    );
  const { map, writer, reader } = shown;
  // In a long list, the tasks that matter would be pages away.
  const inOrder =
    order ?? ORDERS[Number(Math.max(map.tasks, reader?.tasks ?? 0) > PAGE)];
  const hasRun = reader && reader.logged.attempts.length > 0;
  return (
    <div className="log-shuffles">
      <div className="log-bar">
        <select
          className="small"
          aria-label="Shuffle"
          value={exchanges.indexOf(shown)}
          onChange={({ target }) =>
            setPicked({ wanted, place: Number(target.value) })
          }
        >
          {exchanges.map((each, place) => (
            <option key={place} value={place}>
              {nameOf(each)}
            </option>
          ))}
        </select>
        <span>
          A log has each task’s totals, but no map-to-reduce matrix of who sent
          what to whom.
        </span>
        <div className="switch" role="group" aria-label="Order">
          {ORDERS.map((each) => (
            <button
              key={each}
              aria-pressed={each === inOrder}
              onClick={() => setOrder(each)}
            >
              {each}
            </button>
          ))}
        </div>
      </div>
      <div className="sides">
        {writer ? (
          <Side
            {...{ trace, stage: writer, order: inOrder, measure: "written" }}
            note={
              writer !== map &&
              `Stage ${map.logged.id} is skipped: these files are from job ${jobOf(trace, writer.id).logged.id}.`
            }
          />
        ) : (
          <p className="hint">
            Stage {map.logged.id} ran no task, and the log does not show which
            stage wrote its files.
          </p>
        )}
        {hasRun ? (
          <Side
            {...{ trace, stage: reader, order: inOrder, measure: "read" }}
            note={
              reader.logged.parents.length > 1 &&
              `It reads ${reader.logged.parents.length} shuffles, and the log counts them together.`
            }
          />
        ) : (
          <p className="hint">
            {reader
              ? `Stage ${reader.logged.id} ran no task.`
              : "This job only writes the shuffle."}
          </p>
        )}
      </div>
    </div>
  );
}

interface SideProps {
  trace: LoggedTrace;
  stage: LoggedStage;
  measure: "written" | "read";
  order: Order;
  note: string | false;
}

function Side({ trace, stage, measure, order, note }: SideProps): JSX.Element {
  const tasks = useMemo(
    () => tasksInOrder(trace, stage.id, measure, order),
    [trace, stage, measure, order],
  );
  const [total, largest] = useMemo(
    () =>
      [
        totalOf(finalTasks(trace, stage.id), measure),
        max(tasks, (task) => MEASURES[measure](task).records) || 1,
      ] as const,
    [trace, stage, measure, tasks],
  );
  const [page, pager] = usePage(tasks, PAGE, "tasks");
  const selected = useSelection(
    ({ selection }) => selection?.kind === "task" && selection.task,
  );
  const skewed =
    measure === "read" &&
    skewsIn(trace).find((skew) => skew.stage === stage)?.task;
  const title = `Stage ${stage.logged.id} ${measure === "read" ? "read" : "wrote"}`;
  return (
    <div className="side">
      <h2>
        {title} <span>{describeAmount(total)}</span>
      </h2>
      {note && <p className="hint">{note}</p>}
      {measure === "written" &&
        trace.rdds[stage.rdd].className === "PairwiseRDD" && (
          <p className="hint">
            In PySpark, each record is a batch of elements.
          </p>
        )}
      <div className="rows">
        <table className="log-table" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">Task</th>
              <th scope="col" className="wide-column">
                Records
              </th>
              <th scope="col">Bytes</th>
              <th scope="col">Time</th>
            </tr>
          </thead>
          <tbody>
            {page.map((task) => {
              const { records, bytes } = MEASURES[measure](task);
              const { metrics, outcome } = task.logged;
              const remark = [taskRemark(task), task === skewed && "skewed"]
                .filter(Boolean)
                .join(", ");
              return (
                <tr
                  key={task.id}
                  className={task === skewed ? "skewed" : outcome}
                >
                  <th scope="row">
                    <button
                      aria-pressed={task.id === selected}
                      title={`Task ${task.id}`}
                      onClick={() => toggle({ kind: "task", task: task.id })}
                    >
                      {partitionName(task)}
                    </button>
                  </th>
                  <td>
                    <div className="amount">
                      <i style={{ width: `${(100 * records) / largest}%` }} />
                      <em>{remark}</em>
                      <span>
                        {metrics ? formatCount(records) : "not logged"}
                      </span>
                    </div>
                  </td>
                  <td>{metrics && formatBytes(bytes)}</td>
                  <td>{formatDuration(task.milliseconds)}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {pager}
    </div>
  );
}
