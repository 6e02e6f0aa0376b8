import type { JSX } from "react";
import type { LoggedStage, LoggedTask, LoggedTrace } from "../../trace/logged";
import {
  finalTasks,
  jobOf,
  tasksOf,
  totalOf,
  type Measure,
} from "../../trace/logged-stages";
import { relationsOf } from "../../trace/relations";
import type { Selection } from "../../trace/selection";
import { describeWork, jobName, stageStatus } from "../../views/lineage/labels";
import {
  aboutStage,
  describeAmount,
  describeCaching,
  executorName,
  formatDuration,
  jobOutcome,
  partitionName,
  taskRemark,
} from "../../views/log/wording";
import {
  counted,
  formatBytes,
  listed,
  methodOf,
  placeOf,
  rddName,
} from "../../views/wording";
import { Facts, Few, Jump, WatchButton } from "../details/Facts";

type Of<Key extends string> = { trace: LoggedTrace } & Record<Key, number>;

/** All that a log says of the selected thing. */
export function LogDetails({
  trace,
  selection,
}: {
  trace: LoggedTrace;
  selection: Selection;
}): JSX.Element | null {
  switch (selection.kind) {
    case "job":
      return <Job trace={trace} {...selection} />;
    case "stage":
      return <Stage trace={trace} {...selection} />;
    case "task":
      return <Task trace={trace} {...selection} />;
    case "operation":
      return <Operation trace={trace} {...selection} />;
    case "dependency":
      return <Dependency trace={trace} {...selection} />;
    default:
      return null;
  }
}

function StageLink({
  trace,
  stage,
}: {
  trace: LoggedTrace;
  stage: LoggedStage;
}): JSX.Element {
  return (
    <Jump trace={trace} to={{ kind: "stage", stage: stage.id }}>
      Stage {stage.logged.id} · {stageStatus(trace, stage)}
    </Jump>
  );
}

function moved(tasks: LoggedTask[]): Record<string, string | false> {
  const amount = (measure: Measure) => {
    const total = totalOf(tasks, measure);
    return total.records + total.bytes > 0 && describeAmount(total);
  };
  const spilled = tasks.reduce(
    (sum, { logged }) => sum + (logged.metrics?.spilledBytes ?? 0),
    0,
  );
  return {
    Input: amount("input"),
    "Shuffle read": amount("read"),
    "Shuffle write": amount("written"),
    Output: amount("output"),
    "Spilled to disk": spilled > 0 && formatBytes(spilled),
  };
}

function Job({ trace, job: id }: Of<"job">): JSX.Element {
  const job = trace.jobs[id];
  const { description, query, failure, start } = job.logged;
  return (
    <>
      <h2>
        <strong>Job {job.logged.id}</strong> · {jobName(job)} ·{" "}
        {jobOutcome(job)}
      </h2>
      {description && <p>{description}</p>}
      <Facts
        of={{
          Failed: failure && <code>{failure}</code>,
          "Called at": placeOf(job.call),
          "SQL query": query,
          Started: `${formatDuration(start)} into the application`,
          Work: describeWork(trace, job.stages),
          Stages: job.stages.length > 0 && (
            <Few items={job.stages}>
              {(stage) => (
                <StageLink trace={trace} stage={trace.stages[stage]} />
              )}
            </Few>
          ),
        }}
      />
      <WatchButton />
    </>
  );
}

function Stage({ trace, stage: id }: Of<"stage">): JSX.Element {
  const [stage, job] = [trace.stages[id], jobOf(trace, id)];
  const { attempts } = stage.logged;
  const failed = tasksOf(trace, id).filter(({ failure }) => failure);
  return (
    <>
      <h2>
        <strong>Stage {stage.logged.id}</strong> · {stageStatus(trace, stage)}
      </h2>
      <p>{aboutStage(trace, stage)}</p>
      <Facts
        of={{
          "Part of": (
            <Jump trace={trace} to={{ kind: "job", job: job.id }}>
              Job {job.logged.id} · {jobName(job)}
            </Jump>
          ),
          [attempts.length > 1 ? "Attempts" : "Ran"]: attempts.length > 0 && (
            <Few items={attempts}>
              {({ tasks, start, end, failure }) => (
                <>
                  {counted(tasks, "task")}
                  {start !== undefined &&
                    end !== undefined &&
                    `, ${formatDuration(Math.max(0, end - start))}`}
                  {failure !== undefined && (
                    <>
                      , failed: <code>{failure}</code>
                    </>
                  )}
                </>
              )}
            </Few>
          ),
          ...moved(finalTasks(trace, id)),
          "Ended badly": failed.length > 0 && (
            <Few items={failed}>
              {(task) => (
                <Jump trace={trace} to={{ kind: "task", task: task.id }}>
                  Task {task.id} · {partitionName(task)} · {task.logged.outcome}
                </Jump>
              )}
            </Few>
          ),
          RDDs: listed(
            stage.rdds.map((rdd) => rddName(trace, rdd)),
            12,
          ),
        }}
      />
      <WatchButton />
    </>
  );
}

function Task({ trace, task: id }: Of<"task">): JSX.Element {
  const task = trace.tasks.find((each) => each.id === id)!;
  const { failure, logged, executor } = task;
  const { host } = trace.log.executors[executor - 1];
  return (
    <>
      <h2>
        <strong>Task {id}</strong> ·{" "}
        {[executorName(trace, executor), taskRemark(task)]
          .filter(Boolean)
          .join(" · ")}
      </h2>
      <Facts
        of={{
          [logged.outcome === "killed" ? "Killed" : "Failed"]: failure && (
            <code>
              {[failure.type, failure.message].filter(Boolean).join(": ")}
            </code>
          ),
          "Part of": (
            <StageLink trace={trace} stage={trace.stages[task.stage]} />
          ),
          Partition: logged.isIndex
            ? `Not logged. It is task ${task.partition} of its stage’s attempt.`
            : partitionName(task),
          Host: host,
          Started: `${formatDuration(logged.start)} into the application`,
          Took: `${logged.outcome === "unfinished" ? "At least " : ""}${formatDuration(task.milliseconds)}`,
          ...moved([task]),
        }}
      />
      <WatchButton />
    </>
  );
}

function Operation({ trace, call }: Of<"call">): JSX.Element {
  const rdds = relationsOf(trace)
    .rddsOfCall.get(call)!
    .map(({ id }) => trace.rdds[id]);
  const made = new Set(rdds.map(({ id }) => id));
  const stages = trace.stages.filter((stage) =>
    stage.rdds.some((rdd) => made.has(rdd)),
  );
  return (
    <>
      <h2>
        <code>{methodOf(rdds[0].call)}</code> {placeOf(rdds[0].call)}
      </h2>
      <Facts
        of={{
          RDDs: (
            <Few items={rdds}>
              {(rdd) => (
                <>
                  <code>
                    {rdd.className}[{rdd.logged.id}]
                  </code>{" "}
                  {[
                    rdd.logged.name,
                    rdd.partitions !== undefined &&
                      counted(rdd.partitions, "partition"),
                    describeCaching(rdd),
                  ]
                    .filter(Boolean)
                    .join(" · ")}
                </>
              )}
            </Few>
          ),
          Stages: stages.length > 0 && (
            <Few items={stages}>
              {(stage) => <StageLink trace={trace} stage={stage} />}
            </Few>
          ),
        }}
      />
      <p className="quiet">
        A log holds neither its elements nor its partitioner.
      </p>
    </>
  );
}

const WIDTHS = {
  narrow: [
    "Narrow",
    "Both RDDs are in one stage, so a task computes them together.",
  ],
  wide: [
    "Wide",
    "A stage ends at the first RDD and writes shuffle files, which the second reads.",
  ],
  unknown: [
    "Narrow or wide",
    "The first RDD is both in this stage and behind one of its shuffles. The log does not say which way this RDD reads it.",
  ],
};

function Dependency({
  trace,
  rdd,
  dependency,
}: Of<"rdd" | "dependency">): JSX.Element {
  const { parent, logged = "narrow" } =
    trace.rdds[rdd].dependencies[dependency];
  const [title, text] = WIDTHS[logged];
  return (
    <>
      <h2>
        <strong className={logged}>{title}</strong> ·{" "}
        <code>{rddName(trace, parent)}</code> to{" "}
        <code>{rddName(trace, rdd)}</code>
      </h2>
      <p>{text}</p>
    </>
  );
}
