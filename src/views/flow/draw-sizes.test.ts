import { expect, test } from "vitest";
import { barsOf } from "./draw-sizes";

test("a chart of many partitions keeps the one heavy one", () => {
  const counts = Array.from({ length: 1000 }, (_, index) =>
    index === 777 ? 50 : 1,
  );
  expect(barsOf(counts, 10)).toEqual([1, 1, 1, 1, 1, 1, 1, 50, 1, 1]);
});
