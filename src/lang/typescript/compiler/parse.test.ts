import fc from "fast-check";
import { expect, test } from "vitest";
import { toProblem } from "../../../engine/errors";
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

function refusalOf(source) {
  try {
    parse(source);
  } catch (error) {
    return toProblem(error, undefined);
  }
}

test.each([
  ['const a = import\nprintln("a")', 1, 11],
  ['const a = [import, 1];\nprintln("a");', 1, 12],
  ['void import\n{ }\nlet a = "a"\nprintln(1)', 1, 6],
  ["1;\nvoid import\n{ println(1) }", 2, 6],
  ["const a = import * 2;", 1, 11],
  ['import a from b;\nlet c = "c"\nprintln(1)', 1, 15],
  ['function f() { import a from "fs"; }', 1, 16],
])("the stray import in %j is a syntax error", (source, line, column) => {
  expect(refusalOf(source)).toMatchObject({
    type: "SyntaxError",
    position: { line, column },
  });
});

test.each([
  ["namespace N\n{ println(1); }", 1, 1],
  ["1; namespace N { println(1); } // module", 1, 4],
  ["// module\nexport namespace Ü.V { println(1); }", 2, 8],
  ["function f() { module N { println(1); } }", 1, 16],
])("the namespace in %j is refused", (source, line, column) => {
  expect(refusalOf(source)).toMatchObject({
    message: "Namespaces are not supported.",
    position: { line, column },
  });
});

test.each([
  'import { Broadcast, type RDD } from "shuffleboard"; let b: Broadcast<1>;',
  'import type { RDD } from "shuffleboard"; type T = 1; export { T };',
  "import Rdd = shuffleboard.RDD; const a = { import: `import ${1}` }.import;",
  "declare namespace N { const a: 1 }",
  "for (const module of [`\nnamespace N {`]) println({ namespace: module as string });",
])("%j is accepted", (source) => {
  expect(refusalOf(source)).toBeUndefined();
});
