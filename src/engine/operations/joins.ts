import { END, type Cursor, type End } from "../collections/cursor";
import { joinOrigins, type Origin } from "../executor/recorder";
import type { TaskEnvironment } from "../executor/task-context";
import type { Partitioner } from "../partitioner/partitioner";
import { CoGroupedRDD } from "../rdd/cogrouped-rdd";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { pairOf } from "../values/pair";
import type { Pair } from "../values/value";
import { mapValues } from "./pairs";
import type { ElementFunction } from "./pipeline";

const asGroups = shippable(
  "asGroups",
  (dialect: Dialect): ElementFunction =>
    (sides) =>
      (sides as unknown[][]).map((values) => dialect.group(values)),
);

export function cogroup(rdds: RDD[], partitioner: Partitioner): RDD {
  return mapValues(
    new CoGroupedRDD(rdds, partitioner),
    asGroups(rdds[0].context.dialect),
  );
}

/** For each join, whether its left and its right side may be missing from a result. */
export const JOINS = {
  join: [false, false],
  leftOuterJoin: [false, true],
  rightOuterJoin: [true, false],
  fullOuterJoin: [true, true],
} satisfies Record<string, OptionalSides>;

type OptionalSides = [left: boolean, right: boolean];

/** Each left value of a key with each of its right values. */
class MatchCursor implements Cursor {
  private key: unknown;
  private origin: Origin | undefined;
  private members: unknown[][] = [];
  private lefts: unknown[] = [];
  private rights: unknown[] = [];
  private left = 0;
  private right = 0;

  constructor(
    private readonly input: Cursor,
    private readonly optional: OptionalSides,
    private readonly task: TaskEnvironment,
  ) {}

  next(): Pair | End {
    while (this.left === this.lefts.length || this.rights.length === 0) {
      const groups = this.input.next();
      if (groups === END) return END;
      this.begin(groups as Pair<unknown, unknown[]>);
    }
    const { left, right, origin } = this;
    if (++this.right === this.rights.length) {
      this.right = 0;
      this.left++;
    }
    this.task.recorder.origin = origin && this.narrowed(origin, left, right);
    return pairOf(this.key, pairOf(this.lefts[left], this.rights[right]));
  }

  private begin(pair: Pair<unknown, unknown[]>): void {
    const { dialect, recorder } = this.task;
    this.key = pair[0];
    this.origin = recorder.origin;
    this.members = [dialect.members(pair[1][0]), dialect.members(pair[1][1])];
    this.lefts = this.valuesOf(0);
    this.rights = this.valuesOf(1);
    this.left = 0;
  }

  private valuesOf(side: number): unknown[] {
    const values = this.members[side];
    if (!this.optional[side]) return values;
    const { present, absent } = this.task.dialect;
    return values.length > 0 ? values.map(present) : [absent];
  }

  /** A match comes from its group, but from only two of the group's values. */
  private narrowed(origin: Origin, left: number, right: number): Origin {
    const [lefts, rights] = this.members.map((values) =>
      this.task.recorder.memberOrigins.get(values),
    );
    const pair = joinOrigins(lefts?.get(left), rights?.get(right)) ?? [];
    return origin.map((group) => ({
      ...group,
      only: pair.map(({ id }) => id),
    }));
  }
}

const matching = shippable(
  "matching",
  (optional: OptionalSides): PartitionFunction =>
    (input, _index, task) =>
      new MatchCursor(input, optional, task),
);

export function join(
  left: RDD,
  right: RDD,
  partitioner: Partitioner,
  optional: OptionalSides,
): RDD {
  return new MapPartitionsRDD(
    cogroup([left, right], partitioner),
    matching(optional),
    true,
  );
}
