import { ArrayCursor, cursorOf, END, type Cursor } from "../collections/cursor";
import { joinOrigins, type Origin } from "../executor/recorder";
import type { Partitioner } from "../partitioner/partitioner";
import { CoGroupedRDD } from "../rdd/cogrouped-rdd";
import {
  MapPartitionsRDD,
  type PartitionFunction,
} from "../rdd/map-partitions-rdd";
import type { RDD } from "../rdd/rdd";
import { shippable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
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

const matching = shippable(
  "matching",
  (optional: OptionalSides): PartitionFunction =>
    (input, _index, { recorder, dialect }) => {
      let matches: Cursor = new ArrayCursor([]);

      function* everyMatch(
        [key, groups]: Pair,
        origin: Origin | undefined,
      ): Generator<Pair> {
        const sides = (groups as unknown[]).map(dialect.members);
        const [lefts, rights] = sides.map((values, side) => {
          if (!optional[side]) return values;
          return values.length > 0
            ? values.map(dialect.present)
            : [dialect.absent];
        });
        const [leftOrigins, rightOrigins] = sides.map((values) =>
          recorder.memberOrigins.get(values),
        );
        for (let left = 0; left < lefts.length; left++) {
          for (let right = 0; right < rights.length; right++) {
            recorder.origin = origin?.map((group) => {
              const pair =
                joinOrigins(leftOrigins?.get(left), rightOrigins?.get(right)) ??
                [];
              return { ...group, only: pair.map(({ id }) => id) };
            });
            yield [key, [lefts[left], rights[right]]];
          }
        }
      }

      return {
        next() {
          for (;;) {
            const match = matches.next();
            if (match !== END) return match;
            const group = input.next();
            if (group === END) return END;
            matches = cursorOf(everyMatch(group as Pair, recorder.origin));
          }
        },
      };
    },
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
