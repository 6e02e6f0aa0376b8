import { sum } from "d3-array";
import { historyOf, type History } from "../../trace/history";
import { relationsOf } from "../../trace/relations";
import { isSampling, recordsWritten } from "../../trace/report";
import { shufflesIn } from "../../trace/shuffles";
import { shufflesSpared } from "../../trace/stage-lineage";
import type {
  Call,
  ElementRecord,
  JobRecord,
  RddRecord,
  ShuffleRecord,
  StageRecord,
  TaskRecord,
  Trace,
} from "../../trace/trace";
import { describePartitioner, methodOf } from "../wording";
import { Annotator, type Computed } from "./box-notes";
import {
  bucketBoxes,
  idlePartitions,
  partitionBoxes,
  ribbonsOf,
  type GroupOf,
  type Placed,
  type Spared,
} from "./boxes";
import { bucketHeading, filesHeading } from "./bucket-heading";
import { chooseChips } from "./chips";
import { FULL_DETAIL, LESS_DETAIL, MOST_PARTS, type Detail } from "./detail";
import { JobIndex } from "./job-index";
import {
  allBoxes,
  chipsOf,
  isSampled,
  shufflesOf,
  type Column,
  type DependencyId,
  type Flow,
  type ShuffleEdge,
  type StageNode,
} from "./model";

/** Past this many columns, what lies further back is left out, and the picture says so. */
const MAX_COLUMNS = 120;

/** `expanded` has the keys of the columns that show every recorded element. */
export function buildFlow(
  trace: Trace,
  job: JobRecord,
  expanded: ReadonlySet<string> = new Set(),
): Flow {
  const index = new JobIndex(trace, job);
  // Judged with nothing expanded, so that expanding a column never folds the others.
  const usual = new FlowBuilder(index, new Set(), FULL_DETAIL).build();
  const detail = countParts(usual) > MOST_PARTS ? LESS_DETAIL : FULL_DETAIL;
  return detail === FULL_DETAIL && expanded.size === 0
    ? usual
    : new FlowBuilder(index, expanded, detail).build();
}

function countParts({ stages }: Flow): number {
  const boxes = stages.flatMap((stage) => stage.columns).flatMap(allBoxes);
  return (
    sum(boxes, (box) => 1 + chipsOf(box).length) +
    sum(stages.flatMap(shufflesOf), (edge) => edge.ribbons.length)
  );
}

/** Walks back from the result, and adds each column and stage after those that it reads. */
class FlowBuilder {
  private readonly trace: Trace;
  private readonly job: JobRecord;
  private readonly history: History;
  private readonly annotator: Annotator;
  private readonly stages: StageNode[] = [];
  private readonly drawnInFull = new Set<number>();
  private readonly blockGroups = new Map<StageNode, GroupOf>();
  /** The elements of the hidden RDDs inside a call, by id. */
  private readonly hidden = new Map<number, ElementRecord>();
  private columnCount = 0;

  constructor(
    private readonly index: JobIndex,
    private readonly expanded: ReadonlySet<string>,
    private readonly detail: Detail,
  ) {
    this.trace = index.trace;
    this.job = index.job;
    this.history = historyOf(this.trace);
    this.annotator = new Annotator(this.trace, index.extent);
  }

  build(): Flow {
    const record = this.trace.stages[this.job.stages.at(-1)!];
    const root = this.newStage(record, false);
    this.rddColumn(
      root,
      this.trace.rdds[record.rdd],
      ownPartitions(root.tasks),
    );
    if (isSampling(this.job)) {
      const isSketch =
        this.trace.rdds[record.rdd].className === "MapPartitionsRDD";
      root.columns.at(-1)!.subtitle = isSketch
        ? "(partition, size, sample)"
        : "sampled keys";
    }
    this.stages.push(root);
    const columns = this.stages.flatMap((stage) => stage.columns);
    chooseChips(columns, this.hidden, this.expanded, this.detail);
    const { job, stages, hidden } = this;
    return {
      job,
      extent: this.index.extent,
      root,
      stages,
      hidden,
      isSampled: stages.some(isSampled),
    };
  }

  private newStage(record: StageRecord, filesOnly: boolean): StageNode {
    const tasks = relationsOf(this.trace).tasksOfStage[record.id];
    const reruns = tasks.filter(
      (task) => !task.failure && this.history.repeatOf(task) === "rerun",
    ).length;
    return { record, filesOnly, tasks, reruns, columns: [] };
  }

  /** Adds the column for an RDD, after all that it reads. Gives each partition's box too. */
  private rddColumn(
    stage: StageNode,
    rdd: RddRecord,
    computed: Computed[],
    spared?: Spared,
  ): [Column, Placed[]] {
    const idle = idlePartitions(rdd, computed, spared);
    const { boxOf, ...boxes } = partitionBoxes(
      computed,
      idle,
      rdd,
      this.annotator,
      this.detail,
    );
    const name = `${rdd.variable ?? "RDD"} [${rdd.id}]`;
    const column = this.newColumn("rdd", rdd, rdd.call, boxes);
    column.subtitle = rdd.partitioner
      ? `${name} · ${describePartitioner(rdd.partitioner)}`
      : name;
    const placed = computed.map((each) => ({ ...each, box: boxOf(each) }));
    const cut = this.index.cuts.get(rdd.id);
    if (cut) column.mark = "lineage cut here";
    else {
      column.mark = stage.record.persisted?.find(
        (each) => each.rdd === rdd.id,
      )?.level;
      const read = computed
        .filter(({ partition }) => partition.source)
        .map(({ partition }) => partition.index);
      this.addInputs(stage, column, rdd, placed, [...idle, ...read]);
    }
    stage.columns.push(column);
    return [column, placed];
  }

  private newColumn(
    kind: Column["kind"],
    rdd: RddRecord,
    call: Call,
    boxes: Pick<Column, "boxes" | "rest">,
  ): Column {
    return {
      key: String(this.columnCount++),
      kind,
      rdd: rdd.id,
      call,
      title: methodOf(call),
      subtitle: "",
      inputs: [],
      ...boxes,
    };
  }

  /** Looks through the RDDs that the same call made, to what the call itself reads. */
  private addInputs(
    stage: StageNode,
    column: Column,
    last: RddRecord,
    partitions: Placed[],
    spared: number[],
  ): void {
    let [rdd, readers] = [last, partitions];
    const isOpaque = () => readers.some(({ partition }) => partition.opaque);
    column.isOpaque = isOpaque();
    for (
      let inner = this.index.sameCallParent(rdd);
      inner;
      inner = this.index.sameCallParent(rdd)
    ) {
      [rdd, readers] = [inner, this.parentPartitions(readers, 0)];
      this.hide(readers);
      column.isOpaque ||= isOpaque();
    }
    if (this.columnCount >= MAX_COLUMNS && rdd.dependencies.length > 0) {
      column.subtitle = "earlier steps not drawn";
      return;
    }
    rdd.dependencies.forEach(({ parent, shuffle }, dependency) => {
      const through = { rdd: rdd.id, dependency };
      if (shuffle && this.isIdleEcho(shuffle, stage, partitions)) return;
      column.inputs.push(
        shuffle
          ? this.shuffleEdge(stage, shuffle, rdd.call, readers, through)
          : this.narrowParent(
              stage,
              parent,
              this.parentPartitions(readers, dependency),
              { of: rdd, indexes: spared },
              through,
            ),
      );
    });
  }

  /** A shuffle that this job draws in full elsewhere, and that a cache keeps from being read here. */
  private isIdleEcho(
    shuffle: ShuffleRecord,
    reader: StageNode,
    partitions: Placed[],
  ): boolean {
    const writer = this.index.writerOf(shuffle);
    return (
      writer.status !== "skipped" &&
      (this.drawnInFull.has(writer.id) ||
        this.index.firstReader(shuffle) !== reader.record) &&
      partitions.length > 0 &&
      partitions.every(({ partition }) => partition.source)
    );
  }

  /** What these partitions read through one dependency. Each keeps its reader's box. */
  private parentPartitions(readers: Placed[], dependency: number): Placed[] {
    return readers.flatMap((reader) =>
      this.index
        .readBy(reader.partition, dependency)
        .map((partition) => ({ ...reader, partition })),
    );
  }

  private hide(partitions: Computed[]): void {
    for (const { partition } of partitions) {
      for (const element of partition.elements)
        this.hidden.set(element.id, element);
    }
  }

  private narrowParent(
    stage: StageNode,
    rdd: number,
    read: Placed[],
    spared: Spared,
    through: DependencyId,
  ): Column {
    const readerOf = new Map(
      read.map(({ partition, box }) => [partition, box]),
    );
    const [column, placed] = this.rddColumn(
      stage,
      this.trace.rdds[rdd],
      read,
      spared,
    );
    for (const { partition, box } of placed)
      box.reader = readerOf.get(partition);
    column.readThrough = through;
    return column;
  }

  private shuffleEdge(
    reader: StageNode,
    shuffle: ShuffleRecord,
    call: Call,
    partitions: Placed[],
    readThrough: DependencyId,
  ): ShuffleEdge {
    const from = this.mapStage(shuffle, call, reader);
    return {
      kind: "shuffle",
      shuffle,
      readThrough,
      from,
      ribbons: ribbonsOf(
        partitions,
        readThrough.dependency,
        this.blockGroups.get(from)!,
      ),
      records: sum(
        this.history.lastWriters(shuffle.id, this.index.extent.end.tasks),
        recordsWritten,
      ),
    };
  }

  private mapStage(
    shuffle: ShuffleRecord,
    call: Call,
    reader: StageNode,
  ): StageNode {
    const record = this.index.writerOf(shuffle);
    const isSkipped = record.status === "skipped";
    const stage = this.newStage(
      record,
      isSkipped ||
        this.drawnInFull.has(record.id) ||
        this.index.firstReader(shuffle) !== reader.record,
    );
    stage.isSpared =
      isSkipped &&
      shufflesSpared(this.trace, reader.record, reader.tasks).includes(
        shuffle.id,
      );

    const rdd = this.trace.rdds[record.rdd];
    const kept = this.history.lastWriters(
      shuffle.id,
      this.index.extent.start.tasks,
    );
    const { boxOf, groupOf, ...boxes } = bucketBoxes(
      [...kept, ...stage.tasks],
      rdd,
      shuffle,
      this.annotator,
      this.detail,
    );
    const column = this.newColumn("buckets", rdd, call, boxes);
    column.shuffle = shuffle;
    this.blockGroups.set(stage, groupOf);
    Object.assign(
      column,
      stage.filesOnly
        ? filesHeading(this.trace, stage, kept)
        : bucketHeading(stage, shuffle, call),
    );
    if (!stage.filesOnly) {
      this.drawnInFull.add(record.id);
      const own = ownPartitions(stage.tasks).map((each) => ({
        ...each,
        box: boxOf(each.task),
      }));
      const indexes = kept.map((task) => task.partition);
      // What a call does to prepare its own shuffle is seen in the buckets.
      if (rdd.call.id === call.id) {
        this.hide(own);
        this.addInputs(stage, column, rdd, own, indexes);
      } else {
        const spared = { of: rdd, indexes };
        const { reader, dependency } = shufflesIn(this.trace).get(shuffle.id)!;
        const through = { rdd: reader.id, dependency };
        column.inputs.push(
          this.narrowParent(stage, rdd.id, own, spared, through),
        );
      }
    }
    stage.columns.push(column);
    this.stages.push(stage);
    return stage;
  }
}

function ownPartitions(tasks: TaskRecord[]): Computed[] {
  return tasks
    .filter((task) => task.partitions.length > 0)
    .map((task) => ({ task, partition: task.partitions[0] }));
}
