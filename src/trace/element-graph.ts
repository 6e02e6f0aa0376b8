import { append } from "./append";
import type {
  BlockRecord,
  ElementRecord,
  PartitionRecord,
  TaskRecord,
  Trace,
} from "./trace";

/** An element is in a partition or, on its way through a shuffle, in a block. */
export interface PlacedElement {
  element: ElementRecord;
  task: TaskRecord;
  holder: Holder;
}

export type Holder = PartitionRecord | BlockRecord;

/** Where following some elements, backward or forward, leads. */
export interface Tracing {
  /** The elements on the way, with those it started from. */
  elements: Set<number>;
  /** Those of them that are beyond code which takes a whole partition, and so only may be involved. */
  byPartition: Set<number>;
  /** Going backward, the elements of sources. Going forward, those that an action took. */
  ends: number[];
  /** Going forward: the elements that nothing was made from, and the RDD that dropped each. */
  dropped: { element: number; rdd: number }[];
  /** Some partition on the way is only sampled, so there may be more. */
  isSampled: boolean;
}

export const isPartition = (holder: Holder): holder is PartitionRecord =>
  "rdd" in holder;
const isWhole = ({ elements, count }: Holder): boolean =>
  elements.length === count;

/** Every recorded element of a run, linked through shuffles, caches, checkpoints and jobs. */
export class ElementGraph {
  private readonly placed = new Map<number, PlacedElement>();
  private readonly children = new Map<number, ElementRecord[]>();
  private readonly versions = new Map<string, Holder[]>();
  /** What each partition read, and what read each partition or block. */
  private readonly inputs = new Map<PartitionRecord, Holder[]>();
  private readonly readers = new Map<Holder, PartitionRecord[]>();

  constructor(private readonly trace: Trace) {
    const tasks = new Map(trace.tasks.map((task) => [task.id, task]));
    for (const task of trace.tasks) {
      for (const holder of [
        ...task.partitions,
        ...(task.shuffleWrite?.blocks ?? []),
      ]) {
        if (holder.elements.length > 0)
          append(this.versions, this.placeOf(holder, task), holder);
        for (const element of holder.elements) {
          this.placed.set(element.id, { element, task, holder });
          for (const parent of element.from)
            append(this.children, parent, element);
        }
      }
      for (const record of task.partitions) {
        if (record.reader)
          this.link(record, task.partitions[record.reader.record]);
        for (const { mapTask } of record.fetches) {
          const block = tasks
            .get(mapTask)
            ?.shuffleWrite?.blocks.find(
              ({ reducer }) => reducer === record.index,
            );
          if (block) this.link(block, record);
        }
      }
    }
  }

  locate(id: number): PlacedElement | undefined {
    return this.placed.get(id);
  }

  /** An element each time that its partition was computed or read: the same value in the same place. */
  twinsOf(id: number): number[] {
    const placed = this.placed.get(id);
    if (!placed) return [];
    const { index, text } = placed.element;
    return this.versions
      .get(this.placeOf(placed.holder, placed.task))!
      .flatMap(({ elements }) => elements)
      .filter((each) => each.index === index && each.text === text)
      .map((each) => each.id);
  }

  /** The same for every version of one partition or block. */
  placeOf(holder: Holder, { stage, partition }: TaskRecord): string {
    return isPartition(holder)
      ? `${holder.rdd} ${holder.index}`
      : `${this.trace.stages[stage].shuffle} ${partition} ${holder.reducer}`;
  }

  /** Everything that these came from. */
  upstream(ids: number[]): Tracing {
    return this.walk(ids, ({ element, holder }, tracing, go) => {
      const inputs = isPartition(holder) ? (this.inputs.get(holder) ?? []) : [];
      tracing.isSampled ||= !inputs.every(isWhole);
      if (isPartition(holder) && holder.opaque) {
        for (const { id } of inputs.flatMap((input) => input.elements))
          go(id, true);
      } else if (element.only) {
        this.passGroups(element, tracing);
        for (const id of element.only) go(id);
      } else if (element.from.length > 0) {
        for (const id of element.from) go(id);
      } else if (
        isPartition(holder) &&
        this.isSource(holder.rdd) &&
        !holder.source
      ) {
        tracing.ends.push(element.id);
      } else {
        // Its parents went unrecorded, unless it was made from nothing, as by glom of an empty partition.
        tracing.isSampled ||=
          inputs.length === 0 &&
          (!isPartition(holder) || holder.source !== undefined);
      }
    });
  }

  /** Everything that these fed. */
  downstream(ids: number[]): Tracing {
    return this.walk(ids, ({ element, task, holder }, tracing, go) => {
      const children = this.children.get(element.id) ?? [];
      for (const child of children) {
        const matches = this.matchesThrough(child, tracing);
        if (!matches) go(child.id);
        else {
          const own = matches.filter(({ only }) => only?.includes(element.id));
          for (const { id } of own) go(id);
          const joined = this.joinAfter(child)!;
          if (own.length === 0 && isWhole(joined) && joined.exhausted)
            tracing.dropped.push({ element: element.id, rdd: joined.rdd });
        }
      }
      for (const reader of this.readers.get(holder) ?? []) {
        if (reader.opaque) for (const { id } of reader.elements) go(id, true);
        else if (
          isWhole(reader) &&
          reader.exhausted &&
          !children.some(({ id }) => this.placed.get(id)!.holder === reader)
        ) {
          tracing.dropped.push({ element: element.id, rdd: reader.rdd });
        }
        tracing.isSampled ||= !isWhole(reader);
      }
      if (holder !== task.partitions[0] || task.failure) return;
      if (task.shuffleWrite)
        tracing.isSampled ||= !task.shuffleWrite.blocks.every(isWhole);
      else tracing.ends.push(element.id);
    });
  }

  /** An element reached both surely and only by partition counts as sure. */
  private walk(
    ids: number[],
    visit: (
      placed: PlacedElement,
      tracing: Tracing,
      go: (id: number, isByPartition?: boolean) => void,
    ) => void,
  ): Tracing {
    const tracing: Tracing = {
      elements: new Set(),
      byPartition: new Set(),
      ends: [],
      dropped: [],
      isSampled: false,
    };
    const [sure, unsure] = [new Set(ids), new Set<number>()];
    for (const reached of [sure, unsure]) {
      for (const id of reached) {
        const placed = this.placed.get(id);
        if (!placed || (reached === unsure && sure.has(id))) continue;
        tracing.elements.add(id);
        if (reached === unsure) tracing.byPartition.add(id);
        visit(placed, tracing, (next, isByPartition) =>
          (isByPartition ? unsure : reached).add(next),
        );
      }
    }
    return tracing;
  }

  // A join makes a group for each key, the same group again, and then the matches.

  private passGroups(match: ElementRecord, tracing: Tracing): void {
    const [copy] = match.from;
    for (const id of [copy, ...(this.placed.get(copy)?.element.from ?? [])])
      tracing.elements.add(id);
  }

  /** The partition of matches, if this is one of a join's groups. */
  private joinAfter(group: ElementRecord): PartitionRecord | undefined {
    const { holder } = this.placed.get(group.id)!;
    const rdd = isPartition(holder) ? this.trace.rdds[holder.rdd] : undefined;
    if (rdd?.className !== "CoGroupedRDD" || !/join$/i.test(rdd.call.method))
      return undefined;
    const copies = this.readers.get(holder)?.[0];
    return copies && this.readers.get(copies)?.[0];
  }

  private matchesThrough(
    group: ElementRecord,
    tracing: Tracing,
  ): ElementRecord[] | undefined {
    const joined = this.joinAfter(group);
    if (!joined) return undefined;
    const copies = this.children.get(group.id) ?? [];
    for (const { id } of [group, ...copies]) tracing.elements.add(id);
    tracing.isSampled ||= !isWhole(joined);
    return copies.flatMap(({ id }) => this.children.get(id) ?? []);
  }

  /** `range` and `textFile` make their elements in a second RDD of the same call. */
  private isSource(id: number): boolean {
    const { rdds } = this.trace;
    return rdds[id].dependencies.every(
      ({ parent }) =>
        rdds[parent].call.id === rdds[id].call.id && this.isSource(parent),
    );
  }

  private link(input: Holder, reader: PartitionRecord): void {
    append(this.inputs, reader, input);
    append(this.readers, input, reader);
  }
}
