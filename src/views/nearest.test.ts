import fc from "fast-check";
import { expect, test } from "vitest";
import { nearest } from "./nearest";

test("arrow keys reach every place of ragged columns from any other", () =>
  fc.assert(
    fc.property(
      fc.array(fc.uniqueArray(fc.nat(30), { minLength: 1, maxLength: 6 }), {
        minLength: 1,
        maxLength: 6,
      }),
      fc.nat(),
      (columns, pick) => {
        const places = columns.flatMap((rows, column) =>
          rows.map((row) => ({
            rect: { x: column * 100, y: row * 24, width: 80, height: 21 },
          })),
        );
        const reached = new Set([places[pick % places.length]]);
        for (const place of reached)
          for (const direction of ["left", "right", "up", "down"])
            reached.add(nearest(places, place, direction) ?? place);
        expect(reached.size).toBe(places.length);
      },
    ),
    { seed: 2 },
  ));
