import type { Partitioner } from "../partitioner/partitioner";
import { CoGroupedRDD } from "../rdd/cogrouped-rdd";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { flatMapValues, mapValues } from "./pairs";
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

const everyMatch = shippable(
  "everyMatch",
  (dialect: Dialect, optional: OptionalSides): ElementFunction =>
    function* (groups) {
      const [lefts, rights] = (groups as unknown[]).map((group, side) => {
        const values = dialect.members(group);
        if (!optional[side]) return values;
        return values.length > 0
          ? values.map(dialect.present)
          : [dialect.absent];
      });
      for (const left of lefts) for (const right of rights) yield [left, right];
    },
);

export function join(
  left: RDD,
  right: RDD,
  partitioner: Partitioner,
  optional: OptionalSides,
): RDD {
  return flatMapValues(
    cogroup([left, right], partitioner),
    everyMatch(left.context.dialect, optional),
  );
}
