import fc from "fast-check";
import { expect, test } from "vitest";
import { reveal, snap, zoomStep } from "./camera";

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
