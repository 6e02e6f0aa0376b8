import { expect, test } from "vitest";
import { blankProse } from "./blank-prose";

test("comments and the insides of strings become spaces", () => {
  expect(blankProse('f("a\\"", \'b\') // c\n/* d */ e')).toBe(
    "f(\"   \", ' ')     \n        e",
  );
});

test("a long line of quotes that never close is passed over at once", () => {
  const line = "'\\".repeat(200_000);
  expect(blankProse(line)).toBe(line);
});
