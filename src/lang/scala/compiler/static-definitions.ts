import {
  definedNames,
  descendants,
  isTopLevelDefinition,
  type Node,
} from "./syntax";

/** The names that a definition uses and does not bind itself, by spelling alone. */
export function freeNames(definition: Node): string[] {
  const parts = descendants(definition);
  const binders = parts.filter(
    ({ type }) =>
      type.startsWith("De") || type === "Pat.Var" || type === "Term.Param",
  );
  const bound = new Set(binders.map(({ name }) => name?.value));
  const selected = new Set(parts.flatMap(({ name, op }) => [name, op]));
  return parts
    .filter(
      (part) =>
        part.type.endsWith(".Name") &&
        !selected.has(part) &&
        !bound.has(part.value),
    )
    .map(({ value }) => value);
}

/** A script's classes and objects are top-level ones, unless they use its values. */
export function staticDefinitions(statements: Node[]): Set<Node> {
  const statics = new Map(
    statements
      .filter(isTopLevelDefinition)
      .map((node) => [node, freeNames(node)]),
  );
  const local = new Set([
    "sc",
    "spark",
    ...statements.filter((node) => !statics.has(node)).flatMap(definedNames),
  ]);
  for (let size = -1; size !== statics.size;) {
    size = statics.size;
    for (const [node, names] of statics) {
      if (!names.some((name) => local.has(name))) continue;
      statics.delete(node);
      local.add(node.name.value);
    }
  }
  return new Set(statics.keys());
}
