import { logText } from "./recordings";

const TEMPLATE = logText("tour-4.1.gz")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const first = (name: string) =>
  structuredClone(
    TEMPLATE.find(({ Event }) => Event === `SparkListener${name}`),
  );

export interface Shape {
  jobs: number;
  /** In each of a job's two stages. */
  tasks: number;
  executors: number;
}

const CORES = 4;

/** The lines of a log of any size, made from recorded events, so that each is as long as Spark's. */
export function* largeLog({
  jobs,
  tasks,
  executors,
}: Shape): Generator<string> {
  const line = (event: object, fields: object = {}) =>
    `${JSON.stringify({ ...event, ...fields })}\n`;
  const [start, job, end] = ["ApplicationStart", "JobStart", "JobEnd"].map(
    first,
  );
  const [added, taskStart, taskEnd] = [
    "ExecutorAdded",
    "TaskStart",
    "TaskEnd",
  ].map(first);
  let [now, id] = [start.Timestamp as number, 0];
  yield line(first("LogStart")) + line(start);
  for (let executor = 0; executor < executors; executor++)
    yield line(added, {
      "Executor ID": String(executor),
      Timestamp: now,
      "Executor Info": { "Total Cores": CORES },
    });

  const planned = job["Stage Infos"].sort(
    (a: Info, b: Info) => a["Stage ID"] - b["Stage ID"],
  );
  for (let number = 0; number < jobs; number++) {
    const stages = planned.map((info: Info) => renumbered(info, number, tasks));
    yield line(job, {
      "Job ID": number,
      "Submission Time": now,
      "Stage Infos": stages,
      "Stage IDs": [2 * number, 2 * number + 1],
    });
    for (const [side, info] of stages.entries()) {
      const stage = { "Stage ID": info["Stage ID"] };
      yield line({
        Event: "SparkListenerStageSubmitted",
        "Stage Info": { ...info, "Submission Time": now },
      });
      const free = Array<number>(executors * CORES).fill(now);
      for (let index = 0; index < tasks; index++) {
        const core = index % free.length;
        const records =
          side === 1 && index === 7 ? 900_000 : 5000 + ((id * 7919) % 3000);
        const launch = free[core];
        free[core] += Math.round(records / 20);
        const own = {
          "Task ID": id++,
          Index: index,
          "Partition ID": index,
          "Launch Time": launch,
          "Executor ID": String(core % executors),
        };
        taskEnd["Task Metrics"]["Shuffle Read Metrics"]["Total Records Read"] =
          side * records;
        taskEnd["Task Metrics"]["Shuffle Write Metrics"][
          "Shuffle Records Written"
        ] = (1 - side) * records;
        yield line(taskStart, {
          ...stage,
          "Task Info": { ...taskStart["Task Info"], ...own },
        });
        yield line(taskEnd, {
          ...stage,
          "Task Type": side ? "ResultTask" : "ShuffleMapTask",
          "Task Info": {
            ...taskEnd["Task Info"],
            ...own,
            "Finish Time": free[core],
          },
        });
      }
      now = Math.max(...free);
      yield line({
        Event: "SparkListenerStageCompleted",
        "Stage Info": { ...info, "Completion Time": now },
      });
    }
    yield line(end, { "Job ID": number, "Completion Time": now });
  }
  yield line(first("ApplicationEnd"), { Timestamp: now });
}

interface Info {
  "Stage ID": number;
  "Parent IDs": number[];
  "RDD Info": { "RDD ID": number; "Parent IDs": number[] }[];
}

/** The tour's first job has two stages and four RDDs. */
function renumbered(info: Info, job: number, tasks: number): object {
  return {
    ...info,
    "Stage ID": info["Stage ID"] + 2 * job,
    "Parent IDs": info["Parent IDs"].map((id) => id + 2 * job),
    "Number of Tasks": tasks,
    "RDD Info": info["RDD Info"].map((rdd) => ({
      ...rdd,
      "RDD ID": rdd["RDD ID"] + 4 * job,
      "Parent IDs": rdd["Parent IDs"].map((id) => id + 4 * job),
      "Number of Partitions": tasks,
    })),
  };
}
