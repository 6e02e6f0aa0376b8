import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "./parse";
import { descendants } from "./syntax";

const statement = fc.constantFrom(
  "f(`${a}`, b);",
  "f(`${a}${b}x`, ``, c as number, d);",
  "f<string>((a: T): U => `#${`${a}`}`, b);",
  "f(`one\n${a}`, b);",
  'f("}`${", /`${/, a); /* `` */',
  "f(`\\`${a}`, '\ufeff', b);",
  "\n",
);

test("every name keeps its line and column, after types and template literals", () => {
  fc.assert(
    fc.property(fc.array(statement), (statements) => {
      const source = statements.join(" ");
      const { tree, positionOf } = parse(source);
      const lines = source.split("\n");
      for (const node of descendants(tree, () => false)) {
        if (node.type !== "Identifier") continue;
        const { line, column } = positionOf(node.start);
        expect(lines[line - 1][column - 1]).toBe(node.name);
      }
    }),
    { seed: 1 },
  );
});
