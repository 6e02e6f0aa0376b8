import fc from "fast-check";
import { expect, test } from "vitest";
import { cells, wrap } from "./text-fit";

const text = fc.string({
  unit: fc.constantFrom("a", " ", ",", "春", "🌸", "👩‍👩‍👧", "🇯🇵"),
  maxLength: 70,
  size: "max",
});

test("wrapped text keeps to its width, and is whole unless it ends in a cut", () =>
  fc.assert(
    fc.property(
      text,
      fc.integer({ min: 8, max: 24 }),
      fc.integer({ min: 1, max: 3 }),
      (whole, limit, most) => {
        const lines = wrap(whole, limit, most);
        expect(lines.length).toBeLessThanOrEqual(most);
        for (const line of lines)
          expect(cells(line)).toBeLessThanOrEqual(limit);
        const joined = lines.join("");
        expect(joined).toBe(
          joined.endsWith("…")
            ? `${whole.slice(0, joined.length - 1)}…`
            : whole,
        );
      },
    ),
    { seed: 1 },
  ));

test("CJK, a family and a flag take two cells each", () => {
  expect(["春", "👩‍👩‍👧", "🇯🇵", "é"].map(cells)).toEqual([2, 2, 2, 1]);
});
