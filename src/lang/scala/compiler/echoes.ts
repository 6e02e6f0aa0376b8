import type { Context, Expr } from "./context";
import { named } from "./library-symbols";
import type { Node } from "./syntax";
import { idOf, typeText } from "./types";

// Code that shows top-level values beside their lines.

function echoed(
  { code, type }: Expr,
  name: string | null,
  at: Node,
  { program }: Context,
): string {
  return `$.echo(${program.positionOf(at.pos.start).line}, ${JSON.stringify(name)}, ${JSON.stringify(typeText(type))}, ${code})`;
}

export function echoedValue(
  value: Expr,
  definition: Node,
  context: Context,
): string {
  const name = definition.name.value;
  return name.startsWith("<") || idOf(value.type) === "Unit"
    ? value.code
    : echoed(value, name, definition, context);
}

export function echoedResult(expr: Expr, at: Node, context: Context): Expr {
  if (["Unit", "Nothing"].includes(idOf(expr.type))) return expr;
  return { code: echoed(expr, null, at, context), type: named("Unit") };
}
