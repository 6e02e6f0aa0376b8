import {
  RECORDED_ACTIONS,
  type ActionRecord,
  type Call,
  type Position,
} from "../trace/trace";
import { describeResult } from "./action-result";
import { ClosureCleaner } from "./closures/closure-cleaner";
import { LostChanges } from "./closures/lost-changes";
import {
  EngineError,
  illegalArgument,
  sparkException,
  unsupported,
} from "./errors";
import type { ResultFunction } from "./executor/task-runner";
import type { FileSystem } from "./files/file-system";
import { SavedFiles } from "./files/saved-files";
import type { Inspection } from "./inspection";
import { Journal } from "./journal";
import { checkLimit, LIMITS } from "./limits";
import { doCheckpoint } from "./operations/persistence";
import type { Process } from "./process";
import type { RDD } from "./rdd/rdd";
import type { SchedulerBackend } from "./scheduler/backend";
import { Cluster, type Kill } from "./scheduler/cluster";
import { DAGScheduler, type Job } from "./scheduler/dag-scheduler";
import type { Progress } from "./scheduler/progress";
import { TaskScheduler } from "./scheduler/task-scheduler";
import type { ClassPath } from "./serializer/class-path";
import {
  explicitParallelism,
  masterOf,
  type Master,
  type Conf,
} from "./spark-conf";
import { deserialize, serialize } from "./serializer/serializer";
import { AccumulatorRegistry } from "./shared/accumulator-registry";
import type { Dialect } from "./values/dialect";

export interface DriverSettings {
  /** The program's name in call sites. */
  fileName: string;
  /** The N of `local[N]`. */
  parallelism: number;
  /** For finding the line of a note. */
  source: string;
  /** Also print each top-level value, as a shell does. */
  echo?: boolean;
  kills?: Kill[];
  /** The bytes that each executor has for cached blocks. Unlimited if absent. */
  memory?: number;
  /** A seed for the order in which tasks finish. Partition order if absent. */
  finishOrder?: number;
  inspect?: Inspection;
}

export interface DriverParts {
  settings: DriverSettings;
  backend: SchedulerBackend;
  classPath: ClassPath;
  files: FileSystem;
  process: Process;
  /** Where in the program the API call now being made is. */
  callPosition: () => Position;
  onProgress: (progress: Progress) => void;
}

/** The driver's state, whatever the language: its RDDs, its scheduler and its configuration. */
export class SparkContext {
  readonly rdds: RDD[] = [];
  readonly actions: ActionRecord[] = [];
  readonly journal = new Journal();
  readonly cluster: Cluster;
  readonly accumulators: AccumulatorRegistry;
  readonly closures: ClosureCleaner;
  readonly lostChanges: LostChanges;
  readonly scheduler: DAGScheduler;
  readonly settings: DriverSettings;
  readonly files: SavedFiles;
  readonly dialect: Dialect;
  explicitParallelism?: number;
  checkpointDir?: string;
  private master: Master = { maxFailures: 1 };
  private configured = false;
  private stopped = false;
  private calls = 0;
  private shuffles = 0;
  private call?: Call;

  constructor(readonly parts: DriverParts) {
    const { backend, classPath, process, onProgress, settings } = parts;
    const { journal, rdds } = this;
    const { dialect, sites } = classPath.code;
    this.settings = settings;
    this.dialect = dialect;
    this.files = new SavedFiles(parts.files);
    this.accumulators = new AccumulatorRegistry(dialect);
    this.closures = new ClosureCleaner(classPath);
    this.cluster = new Cluster({
      backend,
      classPath,
      journal,
      files: this.files,
      kills: settings.kills ?? [],
      callSite: (method) =>
        `${method} at ${settings.fileName}:${parts.callPosition().line}`,
    });
    const tasks = new TaskScheduler({
      cluster: this.cluster,
      accumulators: this.accumulators,
      closures: this.closures,
      classPath,
      journal,
      rdds,
      onProgress,
      mayEvict: settings.memory !== undefined,
      maxFailures: () => this.master.maxFailures,
      process,
      inspection: settings.inspect,
      onLostChanges: (places) => this.lostChanges.add(places),
    });
    this.lostChanges = new LostChanges(sites, settings.source);
    this.scheduler = new DAGScheduler(
      tasks,
      this.cluster,
      journal,
      settings.finishOrder,
    );
  }

  get defaultParallelism(): number {
    return (
      this.explicitParallelism ??
      this.master.threads ??
      this.settings.parallelism
    );
  }

  get defaultMinPartitions(): number {
    return Math.min(this.defaultParallelism, 2);
  }

  get isInUse(): boolean {
    return this.configured || this.rdds.length > 0;
  }

  /** A program's own `new SparkContext(conf)` takes the place of the ready-made one. */
  configure(conf: Conf): void {
    if (this.isInUse && this.stopped) {
      throw unsupported(
        "A second SparkContext in one program is not supported.",
      );
    }
    if (this.isInUse) {
      throw sparkException(
        "Only one SparkContext should be running in this JVM (see SPARK-2243).",
        {
          advice: "Make the context once, before any RDD.",
        },
      );
    }
    this.master = masterOf(conf);
    this.explicitParallelism = explicitParallelism(conf);
    this.configured = true;
    this.stopped = false;
  }

  get isStopped(): boolean {
    return this.stopped;
  }

  stop(): void {
    this.stopped = true;
  }

  assertNotStopped(): void {
    if (!this.stopped) return;
    throw new EngineError(
      "IllegalStateException",
      "Cannot call methods on a stopped SparkContext.",
    );
  }

  /** Runs one call of the program's. The RDDs and jobs that it makes are all named after it. */
  withCall<R>(method: string, body: () => R): R {
    return this.resumeCall(
      { id: this.calls++, method, ...this.parts.callPosition() },
      body,
    );
  }

  /** For work that a call leaves until later. */
  resumeCall<R>(call: Call, body: () => R): R {
    const outer = this.call;
    this.call = call;
    try {
      return body();
    } finally {
      this.call = outer;
    }
  }

  /** As `withCall`, and keeps the start of what comes back. */
  withAction<R>(method: string, body: () => R): R {
    return this.withCall(method, () => {
      const result = body();
      if (this.actions.length < RECORDED_ACTIONS) {
        this.actions.push({
          call: this.currentCall,
          result: describeResult(result, this.dialect),
        });
      }
      return result;
    });
  }

  get currentCall(): Call {
    if (!this.call)
      throw new Error("RDDs and jobs are made only inside withCall.");
    return this.call;
  }

  register(rdd: RDD): number {
    checkLimit(this.rdds.length + 1, LIMITS.rdds, "RDDs in a run");
    return this.rdds.push(rdd) - 1;
  }

  newShuffleId(): number {
    return this.shuffles++;
  }

  /** For a sample that names no seed. It comes from the run's, so that a link replays exactly. */
  newSeed(): bigint {
    return BigInt(Math.floor(this.parts.process.random() * 2 ** 53));
  }

  serialize(value: unknown): Uint8Array {
    return serialize(this.parts.classPath, value);
  }

  copy(value: unknown): unknown {
    return deserialize(this.parts.classPath, this.serialize(value));
  }

  /** Checks that a function given to the current call can travel. */
  clean<F>(closure: F): F {
    this.closures.clean(closure, this.currentCall);
    return closure;
  }

  /** Each partition's value, in the order that they were asked for. */
  runJob<R>(
    rdd: RDD,
    compute: ResultFunction<R>,
    partitions = [...rdd.partitions.keys()],
    purpose?: Job<R>["purpose"],
  ): R[] {
    const results = this.submit({
      rdd,
      compute,
      partitions,
      purpose,
      call: this.currentCall,
    });
    return partitions.map((partition) => results.get(partition)!);
  }

  /** By partition, in the order that the tasks finished, which is the order that Spark merges them in. */
  runJobAsFinished<R>(rdd: RDD, compute: ResultFunction<R>): Map<number, R> {
    return this.submit({
      rdd,
      compute,
      partitions: [...rdd.partitions.keys()],
      call: this.currentCall,
    });
  }

  private submit<R>(job: Job<R>): Map<number, R> {
    const { rdd, partitions } = job;
    if (this.stopped)
      throw new EngineError(
        "IllegalStateException",
        "SparkContext has been shutdown",
      );
    const missing = partitions.find((partition) => !rdd.partitions[partition]);
    if (missing !== undefined) {
      throw illegalArgument(
        `Attempting to access a non-existent partition: ${missing}. Total number of partitions: ${rdd.partitions.length}`,
      );
    }
    const results = this.scheduler.runJob(job);
    doCheckpoint(rdd);
    return results;
  }
}
