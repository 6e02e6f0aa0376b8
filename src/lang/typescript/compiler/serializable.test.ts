import { expect, test } from "vitest";
import { parse } from "./parse";
import { implementsSerializable } from "./serializable";

function lastClassIsSerializable(source) {
  const parsed = parse(source);
  const node = parsed.tree.body.findLast(
    ({ type }) => type === "ClassDeclaration",
  );
  return implementsSerializable(node, parsed);
}

test.each([
  "class P implements Iterable<number>, /* why */ Serializable {}",
  "class P<T extends { a: 1 }> extends Base<T> implements Rule<() => T>, Serializable {}",
  "class P implements shuffleboard.Serializable {}",
  "interface B<T extends { a: 1 }> extends Serializable {} class P implements B<Q> {}",
  "class P implements Größe {} interface Größe extends A {} interface A extends Serializable {}",
  'const glob = ["logs/*", `\\``]; interface B extends Serializable {} class P implements B {}',
])("%s is Serializable", (source) => {
  expect(lastClassIsSerializable(source)).toBe(true);
});

test.each([
  "class P /* implements Serializable */ {}",
  "class P implements Map<string, Serializable> {}",
  "interface B<T extends Serializable> {} class P implements B<Q> {}",
  "// interface B extends Serializable {}\ninterface B {} class P implements B {}",
  "interface A extends B {} interface B extends A {} class P implements A {}",
])("%s is not Serializable", (source) => {
  expect(lastClassIsSerializable(source)).toBe(false);
});
