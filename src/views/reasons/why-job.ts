import { sum } from "d3-array";
import { relationsOf } from "../../trace/relations";
import { isSampling } from "../../trace/report";
import type { JobRecord, TaskRecord, Trace } from "../../trace/trace";
import { code, type Phrase } from "../phrase";
import { counted, methodOf, partitionList, rddName } from "../wording";
import { boundsCode } from "./partitioners";

interface Occasion {
  trace: Trace;
  job: JobRecord;
  method: Phrase;
  /** The jobs that its call ran for itself, and its place among them. */
  series: JobRecord[];
  place: number;
}

function occasionOf(trace: Trace, id: number): Occasion {
  const job = trace.jobs[id];
  const series = relationsOf(trace)
    .jobsOfCall.get(job.call.id)!
    .filter(({ purpose }) => !purpose);
  const method = code(methodOf(job.call), 40);
  return { trace, job, method, series, place: series.indexOf(job) };
}

/** Whether it is anything but the one job of an action. */
export function isSurprise(trace: Trace, job: number): boolean {
  const { job: record, series } = occasionOf(trace, job);
  return (
    record.purpose !== undefined ||
    isSampling(record) ||
    record.call.method === "zipWithIndex" ||
    series.length > 1
  );
}

/** Why a job ran. */
export function whyJob(trace: Trace, job: number): Phrase[] {
  const occasion = occasionOf(trace, job);
  const { job: record, method } = occasion;
  if (record.purpose === "checkpoint") return checkpointing(occasion);
  if (isSampling(record)) return sampling(occasion);
  return (
    REASONS.get(record.call.method)?.(occasion) ?? [
      method,
      " is an action: the driver wants a result, so the RDDs behind it have to be computed.",
    ]
  );
}

/** Those of its result stage that ended well. */
function resultTasks(trace: Trace, { stages }: JobRecord): TaskRecord[] {
  const tasks = relationsOf(trace).tasksOfStage[stages.at(-1)!] ?? [];
  return tasks.filter(({ failure }) => !failure);
}

function partitionsOf({ trace, job }: Occasion): string {
  const tasks = relationsOf(trace).tasksOfStage[job.stages.at(-1)!] ?? [];
  const wanted = trace.stages[job.stages.at(-1)!]?.tasks ?? 0;
  const indexes = new Set(tasks.map(({ partition }) => partition));
  return indexes.size === wanted && wanted > 0
    ? partitionList([...indexes])
    : counted(wanted, "partition");
}

function checkpointing({ trace, job, method }: Occasion): Phrase[] {
  const rdd = trace.stages[job.stages.at(-1)!]?.rdd;
  const isLocal = trace.events.some(
    (event) =>
      event.type === "checkpointed" && event.rdd === rdd && event.isLocal,
  );
  const tasks = resultTasks(trace, job);
  const how = isLocal
    ? "It caches the partitions that the action left out."
    : tasks.length > 0 && tasks.every((task) => task.partitions[0]?.source)
      ? "It saves the cached partitions."
      : "It computes the partitions again to save them; caching first would spare that.";
  return [
    "Spark runs this job by itself after ",
    method,
    ", to checkpoint ",
    rdd === undefined ? "an empty RDD" : code(rddName(trace, rdd)),
    `. ${how}`,
  ];
}

function sampling({ job, method, series, place }: Occasion): Phrase[] {
  const { chose } = series.at(-1)!;
  const ending: Phrase[] =
    job !== series.at(-1) || !chose
      ? ["."]
      : chose.bounds?.length
        ? [", and cuts at ", boundsCode(chose), "."]
        : [", and finds too few to cut at."];
  if (place > 0)
    return [
      `Job ${series[0].id} found some partitions far larger than the rest, so `,
      method,
      " samples those again",
      ...ending,
    ];
  return [
    method,
    " is no action, but it needs ranges of about equal size before anything can be shuffled. This job samples the keys",
    ...ending,
    " A shuffle by those ranges has to read the input a second time.",
  ];
}

function scanning(occasion: Occasion): Phrase[] {
  const { trace, method, series, place } = occasion;
  if (place === 0)
    return [
      method,
      ` tries one partition first, in case that is enough${series.length > 1 ? `. It is not, so job ${series[1].id} reads on.` : "."}`,
    ];
  const tasks = series
    .slice(0, place)
    .flatMap((job) => resultTasks(trace, job));
  const found = sum(tasks, (task) => task.partitions[0].count);
  return [
    method,
    ` has found ${found === 0 ? "nothing" : `only ${counted(found, "element")}`} in ${counted(tasks.length, "partition")}, so it starts another job for ${partitionsOf(occasion)}.`,
  ];
}

function drawing({ trace, job, method, series, place }: Occasion): Phrase[] {
  if (place === 0)
    return [
      method,
      " counts the elements first, to know what share of them to draw.",
    ];
  if (place > 1)
    return [
      `Job ${series[place - 1].id} drew too few by chance, so `,
      method,
      " draws again.",
    ];
  const [counts, draws] = [series[0], job].map(
    ({ stages }) => trace.stages[stages.at(-1)!].rdd,
  );
  return [
    `With the count from job ${series[0].id}, `,
    method,
    counts === draws
      ? " sees that it needs every element, and collects them."
      : " draws somewhat more than it needs, and the driver picks among those.",
  ];
}

const REASONS = new Map<string, (occasion: Occasion) => Phrase[] | undefined>([
  ["take", scanning],
  ["first", scanning],
  ["isEmpty", scanning],
  ["takeSample", drawing],
  [
    "zipWithIndex",
    ({ method }) => [
      method,
      " is no action, but each partition has to know its first index. This job counts every partition but the last.",
    ],
  ],
  [
    "toLocalIterator",
    (occasion) => [
      occasion.method,
      ` runs one job for each partition, when the loop reaches it. This one fetches ${partitionsOf(occasion)}.`,
    ],
  ],
  [
    "histogram",
    ({ method, series, place }) =>
      series.length === 1
        ? undefined
        : [
            method,
            place === 0
              ? " first finds the least and the greatest element, to place its buckets."
              : ` fills the buckets that job ${series[0].id} placed.`,
          ],
  ],
  [
    "lookup",
    (occasion) => {
      const { trace, job, method } = occasion;
      const stage = trace.stages[job.stages.at(-1)!];
      if (!stage || !trace.rdds[stage.rdd].partitioner) return undefined;
      return [
        method,
        ` is an action. The partitioner says where the key is, so its job computes only ${partitionsOf(occasion)}.`,
      ];
    },
  ],
]);
