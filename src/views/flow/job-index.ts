import { extentOf } from "../../trace/moment";
import { relationsOf } from "../../trace/relations";
import { cutsOf, dependenciesOf } from "../../trace/stage-lineage";
import type {
  JobRecord,
  PartitionRecord,
  RddRecord,
  ShuffleRecord,
  StageRecord,
  Trace,
} from "../../trace/trace";

/** What reads what in one job's record, however much of it is drawn. */
export class JobIndex {
  readonly extent: ReturnType<typeof extentOf>;
  readonly cuts: ReturnType<typeof cutsOf>;
  private readonly stages: StageRecord[];
  private readonly reads = new Map<PartitionRecord, PartitionRecord[]>();

  constructor(
    readonly trace: Trace,
    readonly job: JobRecord,
  ) {
    this.extent = extentOf(trace, job);
    this.stages = job.stages.map((id) => trace.stages[id]);
    this.cuts = cutsOf(trace, {
      rdds: this.stages.flatMap(({ rdds }) => rdds),
    });
    const { tasksOfStage } = relationsOf(trace);
    for (const { partitions } of job.stages.flatMap((id) => tasksOfStage[id])) {
      for (const partition of partitions) {
        this.reads.set(partition, []);
        if (partition.reader)
          this.reads.get(partitions[partition.reader.record])!.push(partition);
      }
    }
  }

  /** The partitions that one read through a narrow dependency. */
  readBy(partition: PartitionRecord, dependency: number): PartitionRecord[] {
    return this.reads
      .get(partition)!
      .filter(({ reader }) => reader?.dependency === dependency);
  }

  /** An RDD's only parent, if it is narrow and the same call made it. */
  sameCallParent({ dependencies, call }: RddRecord): RddRecord | undefined {
    if (dependencies.length !== 1 || dependencies[0].shuffle) return undefined;
    const parent = this.trace.rdds[dependencies[0].parent];
    return parent.call.id === call.id && !this.cuts.has(parent.id)
      ? parent
      : undefined;
  }

  writerOf(shuffle: ShuffleRecord): StageRecord {
    return this.stages.find((stage) => stage.shuffle === shuffle.id)!;
  }

  /** Among the stages that were not skipped. */
  firstReader(shuffle: ShuffleRecord): StageRecord | undefined {
    const reads = (rdd: number) =>
      dependenciesOf(this.trace, rdd, this.cuts).some(
        (edge) => edge.shuffle?.id === shuffle.id,
      );
    return this.stages.find(
      ({ status, rdds }) => status !== "skipped" && rdds.some(reads),
    );
  }
}
