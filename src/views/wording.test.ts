import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCount } from "./wording";

test("a count is grouped as English groups it", () => {
  const counts = fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.double());
  fc.assert(
    fc.property(
      counts.filter((count) => !Object.is(count, -0)),
      (count) => {
        expect(formatCount(count)).toBe(count.toLocaleString("en-US"));
      },
    ),
    { seed: 1 },
  );
});
