import type { Emitter } from "./emitter";
import type { Node } from "./syntax";

/** Writes a top-level statement, and has it report its values as a shell would. */
export function writeEchoed(
  statement: Node,
  program: Node,
  emitter: Emitter,
): void {
  const position = emitter.parsed.positionOf(statement.start);
  const { line } = position;
  // A stack may point at the statement's start, which is our code rather than the program's.
  emitter.out.mark(position);

  if (statement.type === "ExpressionStatement") {
    emitter.write(`$$.echo(${line}, null, (`);
    emitter.emit(statement.expression, statement);
    return emitter.write("));");
  }
  emitter.emit(statement, program);
  if (statement.type !== "VariableDeclaration") return;
  for (const name of statement.declarations.flatMap(({ id }) => namesIn(id)))
    emitter.write(` $$.echo(${line}, ${JSON.stringify(name)}, ${name});`);
}

function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) =>
        namesIn(part.type === "Property" ? part.value : part),
      );
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}
