import fc from "fast-check";
import { expect, test } from "vitest";
import { namePattern } from "./name-pattern";

test("a pattern matches what its plain translation matches", () => {
  const text = (...units) =>
    fc
      .array(fc.constantFrom(...units), { maxLength: 6 })
      .map((all) => all.join(""));
  fc.assert(
    fc.property(
      text("a", "1", "*", "*", "?", "[a1]"),
      text("a", "b", "1"),
      (pattern, name) => {
        const plain = pattern.replaceAll("?", ".").replaceAll("*", ".*");
        expect(namePattern(pattern).test(name)).toBe(
          new RegExp(`^${plain}$`).test(name),
        );
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ["?.txt", "😀.txt"],
  ["[😀春]", "😀"],
  ["[!a-c]", "d"],
  ["[\\!\\-]", "-"],
  ["a\\*(b).+", "a*(b).+"],
])("%s matches %s", (pattern, name) => {
  expect(name).toMatch(namePattern(pattern));
});

test("many stars take no time", () => {
  expect(namePattern(`${"*a".repeat(40)}b`).test("a".repeat(200))).toBe(false);
});

test("a range that runs backwards is an illegal pattern", () => {
  expect(() => namePattern("[z-a]")).toThrow("Illegal file pattern");
});
