import { sum } from "d3-array";
import { isSampling, recordsWritten, tasksByStage } from "../../trace/report";
import type {
  Call,
  ElementRecord,
  JobRecord,
  PartitionRecord,
  RddRecord,
  ShuffleRecord,
  StageRecord,
  TaskRecord,
  Trace,
} from "../../trace/trace";
import {
  counted,
  describePartitioner,
  formatCount,
  methodOf,
} from "../wording";
import { bucketBoxes, partitionBoxes, type Computed } from "./boxes";
import { chooseChips } from "./chips";
import { FULL_DETAIL, LESS_DETAIL, MOST_PARTS, type Detail } from "./detail";
import {
  allBoxes,
  chipsOf,
  shufflesOf,
  type Box,
  type Column,
  type Flow,
  type Group,
  type Ribbon,
  type ShuffleEdge,
  type StageNode,
} from "./model";
import { TREE_NOTES } from "./operation-notes";

/** Past this many columns, what lies further back is left out, and the picture says so. */
const MAX_COLUMNS = 120;

/** `expanded` has the keys of the columns that show every recorded element. */
export function buildFlow(
  trace: Trace,
  job: JobRecord,
  expanded: ReadonlySet<string> = new Set(),
): Flow {
  // Judged with nothing expanded, so that expanding a column never folds the others.
  const usual = new FlowBuilder(trace, job, new Set(), FULL_DETAIL).build();
  const detail = countParts(usual) > MOST_PARTS ? LESS_DETAIL : FULL_DETAIL;
  return detail === FULL_DETAIL && expanded.size === 0
    ? usual
    : new FlowBuilder(trace, job, expanded, detail).build();
}

function countParts({ stages }: Flow): number {
  const boxes = stages.flatMap((stage) => stage.columns).flatMap(allBoxes);
  return (
    sum(boxes, (box) => 1 + chipsOf(box).length) +
    sum(stages.flatMap(shufflesOf), (edge) => edge.ribbons.length)
  );
}

/** A partition as a task computed it, and the box that stands for it. */
type Placed = Computed & { box: Box };

class FlowBuilder {
  private readonly tasks: TaskRecord[][];
  private readonly stages: StageNode[] = [];
  private readonly drawnInFull = new Set<number>();
  private readonly blockGroups = new Map<
    StageNode,
    (mapTask: number, reducer: number) => Group | undefined
  >();
  private readonly readBy = new Map<PartitionRecord, PartitionRecord[]>();
  /** The elements of the hidden RDDs inside a call, by id. */
  private readonly hidden = new Map<number, ElementRecord>();
  private columnCount = 0;

  constructor(
    private readonly trace: Trace,
    private readonly job: JobRecord,
    private readonly expanded: ReadonlySet<string>,
    private readonly detail: Detail,
  ) {
    this.tasks = tasksByStage(trace);
    for (const { partitions } of job.stages.flatMap(
      (stage) => this.tasks[stage],
    )) {
      for (const partition of partitions) {
        this.readBy.set(partition, []);
        if (partition.reader)
          this.readBy.get(partitions[partition.reader.record])!.push(partition);
      }
    }
  }

  build(): Flow {
    const record = this.trace.stages[this.job.stages.at(-1)!];
    const root: StageNode = {
      record,
      filesOnly: false,
      tasks: this.tasks[record.id],
      columns: [],
    };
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
    const isSampled = chooseChips(
      columns,
      this.hidden,
      this.expanded,
      this.detail,
    );
    return { job: this.job, root, stages: this.stages, isSampled };
  }

  /** Adds the column for an RDD, after all that it reads. Gives each partition's box too. */
  private rddColumn(
    stage: StageNode,
    rdd: RddRecord,
    computed: Computed[],
  ): [Column, Placed[]] {
    const sorted = computed.toSorted(
      (a, b) => a.partition.index - b.partition.index,
    );
    const { boxOf, ...boxes } = partitionBoxes(
      sorted,
      rdd,
      this.trace.rdds,
      this.detail,
    );
    const name = `${rdd.variable ?? "RDD"} [${rdd.id}]`;
    const column = this.newColumn("rdd", rdd.call, boxes);
    column.subtitle = rdd.partitioner
      ? `${name} · ${describePartitioner(rdd.partitioner)}`
      : name;
    const placed = sorted.map((each) => ({ ...each, box: boxOf(each) }));
    this.addInputs(stage, column, rdd, placed);
    stage.columns.push(column);
    return [column, placed];
  }

  private newColumn(
    kind: Column["kind"],
    call: Call,
    boxes: Pick<Column, "boxes" | "rest">,
  ): Column {
    return {
      key: String(this.columnCount++),
      kind,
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
  ): void {
    let [rdd, readers] = [last, partitions];
    for (
      let inner = this.sameCallParent(rdd);
      inner;
      inner = this.sameCallParent(rdd)
    ) {
      [rdd, readers] = [inner, this.parentPartitions(readers, 0)];
      this.hide(readers);
    }
    if (this.columnCount >= MAX_COLUMNS && rdd.dependencies.length > 0) {
      column.subtitle = "earlier steps not drawn";
      return;
    }
    rdd.dependencies.forEach(({ parent, shuffle }, dependency) => {
      column.inputs.push(
        shuffle
          ? this.shuffleEdge(stage, shuffle, rdd.call, readers, dependency)
          : this.narrowParent(
              stage,
              parent,
              this.parentPartitions(readers, dependency),
            ),
      );
    });
  }

  private sameCallParent({
    dependencies,
    call,
  }: RddRecord): RddRecord | undefined {
    if (dependencies.length !== 1 || dependencies[0].shuffle) return undefined;
    const parent = this.trace.rdds[dependencies[0].parent];
    return parent.call.id === call.id ? parent : undefined;
  }

  /** What these partitions read through one dependency. Each keeps its reader's box. */
  private parentPartitions(readers: Placed[], dependency: number): Placed[] {
    return readers.flatMap((reader) =>
      this.readBy
        .get(reader.partition)!
        .filter((partition) => partition.reader?.dependency === dependency)
        .map((partition) => ({ ...reader, partition })),
    );
  }

  private hide(partitions: Computed[]): void {
    for (const { partition } of partitions) {
      for (const element of partition.elements)
        this.hidden.set(element.id, element);
    }
  }

  private narrowParent(stage: StageNode, rdd: number, read: Placed[]): Column {
    const readerOf = new Map(
      read.map(({ partition, box }) => [partition, box]),
    );
    const [column, placed] = this.rddColumn(stage, this.trace.rdds[rdd], read);
    for (const { partition, box } of placed)
      box.reader = readerOf.get(partition);
    return column;
  }

  private shuffleEdge(
    reader: StageNode,
    shuffle: ShuffleRecord,
    call: Call,
    partitions: Placed[],
    dependency: number,
  ): ShuffleEdge {
    const from = this.mapStage(shuffle, call, reader);
    const groupOf = this.blockGroups.get(from)!;
    const ribbons = new Map<Group, Map<Box, Ribbon>>();
    for (const { partition, task, box } of partitions) {
      for (const fetch of partition.fetches.filter(
        (each) => each.dependency === dependency,
      )) {
        const group = groupOf(fetch.mapTask, partition.index);
        if (!group) continue;
        if (!ribbons.has(group)) ribbons.set(group, new Map());
        const ribbon = ribbons.get(group)!.get(box) ?? {
          from: group,
          to: box,
          records: 0,
          task,
        };
        ribbon.records += fetch.records;
        ribbons.get(group)!.set(box, ribbon);
      }
    }
    const all = [...ribbons.values()].flatMap((byBox) => [...byBox.values()]);
    return {
      kind: "shuffle",
      shuffle,
      from,
      ribbons: all,
      records: sum(from.tasks, recordsWritten),
    };
  }

  private mapStage(
    shuffle: ShuffleRecord,
    call: Call,
    reader: StageNode,
  ): StageNode {
    const writes = (stage: StageRecord) => stage.shuffle === shuffle.id;
    const record = this.job.stages
      .map((id) => this.trace.stages[id])
      .find(writes)!;
    const isSkipped = record.status === "skipped";
    const writer =
      (isSkipped &&
        this.trace.stages.find(
          (stage) => writes(stage) && stage.status === "done",
        )) ||
      record;
    const filesOnly =
      isSkipped ||
      this.drawnInFull.has(record.id) ||
      this.firstReader(shuffle) !== reader.record;
    const stage: StageNode = {
      record,
      filesOnly,
      tasks: this.tasks[writer.id],
      columns: [],
    };

    const rdd = this.trace.rdds[record.rdd];
    const { boxOf, groupOf, ...boxes } = bucketBoxes(
      stage.tasks,
      record.tasks,
      shuffle,
      this.detail,
    );
    const column = this.newColumn("buckets", call, boxes);
    this.blockGroups.set(stage, groupOf);
    Object.assign(column, this.bucketHeading(stage, shuffle, call, writer));
    if (!filesOnly) {
      this.drawnInFull.add(record.id);
      const own = ownPartitions(stage.tasks).map((each) => ({
        ...each,
        box: boxOf(each.task),
      }));
      // What a call does to prepare its own shuffle is seen in the buckets.
      if (rdd.call.id === call.id) {
        this.hide(own);
        this.addInputs(stage, column, rdd, own);
      } else {
        column.inputs.push(this.narrowParent(stage, rdd.id, own));
      }
    }
    stage.columns.push(column);
    this.stages.push(stage);
    return stage;
  }

  private firstReader(shuffle: ShuffleRecord): StageRecord | undefined {
    const reads = (rdd: number) =>
      this.trace.rdds[rdd].dependencies.some(
        (edge) => edge.shuffle?.id === shuffle.id,
      );
    return this.job.stages
      .map((id) => this.trace.stages[id])
      .find((stage) => stage.status !== "skipped" && stage.rdds.some(reads));
  }

  private bucketHeading(
    stage: StageNode,
    shuffle: ShuffleRecord,
    call: Call,
    writer: StageRecord,
  ): Pick<Column, "title" | "subtitle"> {
    if (stage.filesOnly) {
      const job = this.trace.jobs.find(({ stages }) =>
        stages.includes(writer.id),
      );
      const subtitle =
        job === this.job ? "read once more" : `kept from job ${job?.id}`;
      return {
        title: "shuffle files",
        subtitle: writer.tasks === 0 ? "none" : subtitle,
      };
    }
    const written = sum(stage.tasks, recordsWritten);
    // A tree action's tasks have one pair each, so there is nothing to combine.
    if (!shuffle.mapSideCombine || TREE_NOTES.has(call.method))
      return { title: "shuffle write", subtitle: counted(written, "record") };
    const read = sum(stage.tasks, (task) => task.partitions[0]?.count ?? 0);
    const isDone = stage.record.status === "done";
    return {
      title: "combine",
      subtitle: isDone
        ? `${formatCount(read)} → ${formatCount(written)} ${read < 1000 ? "pairs" : ""}`.trim()
        : "map side",
    };
  }
}

function ownPartitions(tasks: TaskRecord[]): Computed[] {
  return tasks
    .filter((task) => task.partitions.length > 0)
    .map((task) => ({ task, partition: task.partitions[0] }));
}
