import fc from "fast-check";
import { expect, test } from "vitest";
import { reveal, snap, zoomStep } from "./camera";
import { nearest } from "./nearest";

test("a stretch that fits is brought wholly into view, and snapping keeps it there", () =>
  fc.assert(
    fc.property(
      fc.nat(3000),
      fc.nat(3000),
      fc.nat(700),
      fc.array(fc.nat(3000)),
      (position, start, length, edges) => {
        const sorted = edges.toSorted((a, b) => a - b);
        const left = snap(
          reveal(position, 800, [start, length], "end"),
          800,
          [start, length],
          sorted,
        );
        expect(left).toBeLessThanOrEqual(start);
        expect(left + 800).toBeGreaterThanOrEqual(start + length);
      },
    ),
    { seed: 1 },
  ));

test("the view starts at an edge when one is near", () => {
  expect(snap(130, 800, [500, 400], [0, 100, 200, 300])).toBe(200);
});

test("zooming stops at actual size on its way past", () => {
  expect([zoomStep(0.9, 1), zoomStep(1.1, -1), zoomStep(1, 1)]).toEqual([
    1, 1, 1.25,
  ]);
});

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
