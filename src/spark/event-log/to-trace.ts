import type { ClusterEvent } from "../../trace/cluster-events";
import type {
  LoggedJob,
  LoggedRdd,
  LoggedStage,
  LoggedTask,
  LoggedTrace,
} from "../../trace/logged";
import { TRACE_VERSION } from "../../trace/trace";
import type { Application } from "./application";
import { callsOf } from "./calls";
import { caveatsOf } from "./caveats";
import { widthsOf } from "./dependencies";
import { storedOf } from "./rdds";
import { statusesOf } from "./stage-status";

/** Things in the order of Spark's ids, which leave gaps, and the place of each. */
class Numbering<T extends { id: number }> {
  readonly items: T[];
  private readonly places: Map<number, number>;

  constructor(items: Iterable<T>) {
    this.items = [...items].sort((a, b) => a.id - b.id);
    this.places = new Map(this.items.map(({ id }, place) => [id, place]));
  }

  of(id: number): number | undefined {
    return this.places.get(id);
  }

  /** Ascending, and without those that are not there. */
  all(ids: number[]): number[] {
    return ids.flatMap((id) => this.of(id) ?? []).sort((a, b) => a - b);
  }
}

/** Uses the application up: its tasks become the trace's. */
export function toTrace(heard: Application, caveats: string[]): LoggedTrace {
  const start = Math.min(heard.first, heard.last);
  const since = (time: number) => Math.max(0, time - start);
  const sinceIf = (time?: number) => (time === undefined ? time : since(time));

  const jobs = new Numbering(heard.jobs.values());
  const listed = new Set(jobs.items.flatMap((job) => job.stages));
  const stages = new Numbering(
    [...heard.stages.values()].filter(
      ({ id, rdds }) => listed.has(id) && rdds.length > 0,
    ),
  );
  const rdds = new Numbering(heard.rdds.values());
  const calls = callsOf(heard, rdds.items, jobs.items);
  const widthOf = widthsOf(heard.rdds, heard.stages);
  const statuses = statusesOf(heard.stages, jobs.items);
  const read = new Set(stages.items.flatMap(({ parents }) => parents));

  const loggedRdds = rdds.items.map((rdd, id): LoggedRdd => ({
    id,
    className: rdd.className ?? "RDD",
    call: calls.ofRdd.get(rdd.id)!,
    partitions: rdd.partitions,
    storageLevel: rdd.storageLevel,
    dependencies: rdd.parents.flatMap((each) => {
      const [parent, width] = [rdds.of(each), widthOf(rdd.id, each)];
      if (parent === undefined) return [];
      return width === "narrow" ? { parent } : { parent, logged: width };
    }),
    logged: {
      id: rdd.id,
      name: rdd.name,
      isUnpersisted: rdd.isUnpersisted,
      stored: storedOf(rdd),
    },
  }));

  const loggedStages = stages.items.map((stage, id): LoggedStage => {
    const attempts = [...stage.attempts.values()];
    return {
      id,
      rdd: rdds.of(stage.rdds[0])!,
      rdds: rdds.all(stage.rdds),
      persisted: stage.persisted.map(({ rdd, level }) => ({
        rdd: rdds.of(rdd)!,
        level,
      })),
      tasks: attempts[0]?.tasks ?? stage.plannedTasks,
      status: statuses.get(stage.id)!,
      logged: {
        id: stage.id,
        parents: stages.all(stage.parents),
        writesShuffle: stage.hasMapTasks || read.has(stage.id),
        attempts: attempts.map((attempt) => ({
          ...attempt,
          start: sinceIf(attempt.start),
          end: sinceIf(attempt.end),
        })),
      },
    };
  });

  const loggedJobs = jobs.items.map((job, id): LoggedJob => ({
    id,
    call: calls.ofJob.get(job.id)!,
    stages: stages.all(job.stages),
    logged: {
      id: job.id,
      start: since(job.start),
      end: sinceIf(job.end),
      failure: job.failure,
      description: job.description,
      query: job.query,
      notRun: stages.all(job.stages.filter((stage) => !job.ran.has(stage))),
    },
  }));

  const all = [...heard.ended.values(), ...heard.running.values()];
  const tasks = all.filter(({ stage }) => stages.of(stage) !== undefined);
  const place = (task: LoggedTask) => {
    const { logged } = task;
    const stage = stages.items[stages.of(task.stage)!];
    const attempt = stage.attempts.get(task.stageAttempt);
    // An attempt at every partition has them in order.
    if (
      logged.isIndex &&
      attempt &&
      attempt.tasks === heard.rdds.get(stage.rdds[0])!.partitions
    )
      delete logged.isIndex;
    if (logged.outcome === "unfinished")
      task.milliseconds = Math.max(0, heard.last - logged.start);
    logged.start = since(logged.start);
    task.stage = stages.of(task.stage)!;
  };
  tasks.forEach(place);

  const checkpoints = rdds.items.flatMap(({ checkpoint: cut }, rdd) => {
    const checkpoint = cut && rdds.of(cut.rdd);
    // A checkpoint has no parents, so the lineage cannot come round to itself.
    if (checkpoint === undefined || rdds.items[checkpoint].parents.length > 0)
      return [];
    return {
      type: "checkpointed",
      afterTasks: Math.min(cut!.afterTasks, tasks.length),
      rdd,
      checkpoint,
      isLocal: loggedRdds[checkpoint].className === "LocalCheckpointRDD",
    } satisfies ClusterEvent;
  });

  const trace: LoggedTrace = {
    version: TRACE_VERSION,
    executors: heard.executors.length,
    inline: false,
    rdds: loggedRdds,
    actions: [],
    jobs: loggedJobs,
    stages: loggedStages,
    tasks,
    events: checkpoints.sort((a, b) => a.afterTasks - b.afterTasks),
    accumulators: [],
    broadcasts: [],
    closures: [],
    notes: [],
    log: {
      ...heard.about,
      start,
      duration: since(heard.last),
      isFinished: heard.isFinished,
      executors: heard.executors.map((executor) => ({
        ...executor,
        added: sinceIf(executor.added),
        removed: sinceIf(executor.removed),
      })),
      caveats: [],
    },
  };
  trace.log.caveats = [...caveats, ...caveatsOf(trace, all.length)];
  return trace;
}
