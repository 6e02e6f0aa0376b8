import type {
  AttemptFacts,
  ExecutorFacts,
  LoggedTask,
  LogRecord,
} from "../../trace/logged";
import { brief, type EventName, type EventOf, type StageInfo } from "./events";
import { LogError } from "./log-error";
import { HeardRdds, levelName, scopeOf, type Scope } from "./rdds";
import { taskOf } from "./tasks";

export interface HeardStage {
  id: number;
  name: string;
  /** Whether the program got there by pulling on one of Scala's iterators. */
  isPulled: boolean;
  /** Its own RDD is the first. */
  rdds: number[];
  persisted: { rdd: number; level: string }[];
  parents: number[];
  plannedTasks: number;
  hasMapTasks: boolean;
  attempts: Map<number, AttemptFacts>;
}

export interface HeardJob {
  id: number;
  stages: number[];
  /** Those that were running at some time while it was. */
  ran: Set<number>;
  start: number;
  end?: number;
  failure?: string;
  description?: string;
  query?: string;
  scope?: Scope;
}

type Listener = { [Name in EventName]: (event: EventOf<Name>) => void };

/** What a log's events have said so far, under Spark's ids and with times from 1970. */
export class Application implements Listener {
  readonly about: Pick<LogRecord, "name" | "id" | "attempt" | "spark"> = {};
  readonly rdds = new HeardRdds();
  readonly stages = new Map<number, HeardStage>();
  readonly jobs = new Map<number, HeardJob>();
  readonly executors: ExecutorFacts[] = [];
  /** By id, in the order they ended. */
  readonly ended = new Map<number, LoggedTask>();
  readonly running = new Map<number, LoggedTask>();
  /** The earliest and the latest time heard. */
  first = Infinity;
  last = 0;
  isFinished = false;
  private hasStarted = false;
  private readonly executorNumbers = new Map<string, number>();
  private readonly activeJobs = new Set<HeardJob>();
  private readonly activeStages = new Set<number>();

  SparkListenerLogStart(event: EventOf<"SparkListenerLogStart">): void {
    this.about.spark = brief(event["Spark Version"]);
  }

  SparkListenerApplicationStart(
    event: EventOf<"SparkListenerApplicationStart">,
  ): void {
    if (this.hasStarted)
      throw new LogError("it holds several applications, one after another");
    this.hasStarted = true;
    this.about.name = brief(event["App Name"]);
    this.about.id = brief(event["App ID"]);
    this.about.attempt = brief(event["App Attempt ID"]);
    this.at(event.Timestamp);
  }

  SparkListenerApplicationEnd(
    event: EventOf<"SparkListenerApplicationEnd">,
  ): void {
    this.isFinished = true;
    this.at(event.Timestamp);
  }

  SparkListenerExecutorAdded(
    event: EventOf<"SparkListenerExecutorAdded">,
  ): void {
    const info = event["Executor Info"];
    const number = this.executor(event["Executor ID"], info?.Host);
    this.executors[number - 1].cores = info?.["Total Cores"] ?? undefined;
    this.executors[number - 1].added = this.at(event.Timestamp);
  }

  SparkListenerExecutorRemoved(
    event: EventOf<"SparkListenerExecutorRemoved">,
  ): void {
    const executor = this.executors[this.executor(event["Executor ID"]) - 1];
    executor.removed ??= this.at(event.Timestamp) ?? this.last;
    executor.reason ??= brief(event["Removed Reason"]);
  }

  SparkListenerJobStart(event: EventOf<"SparkListenerJobStart">): void {
    const [id, properties] = [event["Job ID"], event.Properties];
    if (this.jobs.has(id)) throw new LogError(`job ${id} starts twice in it`);
    const listed = event["Stage Infos"].map((info) => this.stage(info).id);
    const stages = [...new Set([...listed, ...event["Stage IDs"]])];
    const job = {
      id,
      stages: stages.sort((a, b) => a - b),
      ran: new Set(stages.filter((stage) => this.activeStages.has(stage))),
      start: this.at(event["Submission Time"]) ?? this.last,
      description: brief(properties?.["spark.job.description"]),
      query: brief(properties?.["spark.sql.execution.id"]),
      scope: scopeOf(properties?.["spark.rdd.scope"]),
    };
    this.jobs.set(id, job);
    this.activeJobs.add(job);
  }

  SparkListenerJobEnd(event: EventOf<"SparkListenerJobEnd">): void {
    const job = this.jobs.get(event["Job ID"]);
    if (!job) return;
    const { Result, Exception } = event["Job Result"];
    job.end = this.at(event["Completion Time"]) ?? this.last;
    if (Result !== "JobSucceeded")
      job.failure = brief(Exception?.Message) ?? "The log gives no reason.";
    this.activeJobs.delete(job);
  }

  SparkListenerStageSubmitted({
    "Stage Info": info,
  }: EventOf<"SparkListenerStageSubmitted">): void {
    this.attempt(info);
    this.activeStages.add(info["Stage ID"]);
  }

  SparkListenerStageCompleted({
    "Stage Info": info,
  }: EventOf<"SparkListenerStageCompleted">): void {
    const attempt = this.attempt(info);
    attempt.end = this.at(info["Completion Time"]) ?? this.last;
    if (typeof info["Failure Reason"] === "string")
      attempt.failure = brief(info["Failure Reason"]) ?? "";
    this.activeStages.delete(info["Stage ID"]);
  }

  SparkListenerTaskStart(event: EventOf<"SparkListenerTaskStart">): void {
    const task = this.task(event);
    if (!this.ended.has(task.id)) this.running.set(task.id, task);
  }

  SparkListenerTaskEnd(event: EventOf<"SparkListenerTaskEnd">): void {
    // A task that succeeded ends again, as `Resubmitted`, when its output is lost.
    if (event["Task End Reason"].Reason === "Resubmitted") return;
    const task = this.task(event);
    this.running.delete(task.id);
    if (!this.ended.has(task.id)) this.ended.set(task.id, task);
    const stage = this.stages.get(task.stage);
    if (stage && event["Task Type"] === "ShuffleMapTask")
      stage.hasMapTasks = true;
    const executor = event["Task Info"]["Executor ID"];
    for (const block of event["Task Metrics"]?.["Updated Blocks"] ?? [])
      this.rdds.hearBlock(block["Block ID"], executor, block.Status);
  }

  SparkListenerUnpersistRDD(event: EventOf<"SparkListenerUnpersistRDD">): void {
    const rdd = this.rdds.get(event["RDD ID"]);
    if (rdd) rdd.isUnpersisted = true;
  }

  SparkListenerBlockUpdated({
    "Block Updated Info": info,
  }: EventOf<"SparkListenerBlockUpdated">): void {
    const executor = info["Block Manager ID"]["Executor ID"];
    this.rdds.hearBlock(info["Block ID"], executor, info);
  }

  private at(time: number | null | undefined): number | undefined {
    if (!time) return undefined;
    this.first = Math.min(this.first, time);
    this.last = Math.max(this.last, time);
    return time;
  }

  /** Its number in the trace, from 1. */
  private executor(name: string, host?: string | null): number {
    if (!this.executorNumbers.has(name)) {
      const facts = { name: brief(name) ?? "", host: brief(host) };
      this.executorNumbers.set(name, this.executors.push(facts));
    }
    return this.executorNumbers.get(name)!;
  }

  private task(event: Parameters<typeof taskOf>[0]): LoggedTask {
    const info = event["Task Info"];
    this.at(info["Launch Time"]);
    this.at(info["Finish Time"]);
    const executor = this.executor(info["Executor ID"], info.Host);
    return taskOf(event, executor, this.last);
  }

  private stage(info: StageInfo): HeardStage {
    const [id, rdds] = [info["Stage ID"], info["RDD Info"]];
    for (const rdd of rdds) this.rdds.hear(rdd, this.ended.size);
    if (!this.stages.has(id))
      this.stages.set(id, {
        id,
        name: brief(info["Stage Name"]) ?? "",
        isPulled: info.Details?.startsWith("scala.collection.") ?? false,
        rdds: [...new Set(rdds.map((rdd) => rdd["RDD ID"]))],
        persisted: rdds.flatMap((rdd) => {
          const level = levelName(rdd["Storage Level"]);
          return level ? { rdd: rdd["RDD ID"], level } : [];
        }),
        parents: info["Parent IDs"],
        plannedTasks: info["Number of Tasks"],
        hasMapTasks: false,
        attempts: new Map(),
      });
    return this.stages.get(id)!;
  }

  private attempt(info: StageInfo): AttemptFacts {
    const { id, attempts } = this.stage(info);
    const number = info["Stage Attempt ID"];
    if (!attempts.has(number)) {
      attempts.set(number, { attempt: number, tasks: info["Number of Tasks"] });
      for (const job of this.activeJobs)
        if (job.stages.includes(id)) job.ran.add(id);
    }
    const attempt = attempts.get(number)!;
    attempt.start ??= this.at(info["Submission Time"]);
    return attempt;
  }
}
