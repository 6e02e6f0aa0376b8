import type { Context, Expr } from "./context";
import { named } from "./library-symbols";
import { shellType } from "./shell-types";
import { isAssignment, isHidden, type Node } from "./syntax";
import { idOf } from "./types";

// Code that shows top-level values beside their lines, as the shell would print them.

function echoed(
  { code, type }: Expr,
  subject: string,
  at: Node,
  { program }: Context,
): string {
  const known = shellType(type);
  const label = known ? `${subject}: ${known}` : subject;
  return `$.echo(${program.positionOf(at.pos.start).line}, ${JSON.stringify(label)}, ${code})`;
}

export function echoedValue(
  value: Expr,
  definition: Node,
  context: Context,
): string {
  const name = definition.name.value;
  const isSilentResult = definition.isResult && idOf(value.type) === "Unit";
  if (isHidden(name) || isSilentResult) return value.code;
  return echoed(
    value,
    `${definition.type === "Defn.Var" ? "var" : "val"} ${name}`,
    definition,
    context,
  );
}

/** The shell numbers every expression but an assignment, even one with nothing to show. */
export function echoedResult(expr: Expr, at: Node, context: Context): Expr {
  if (isAssignment(at)) return expr;
  const name = `res${context.program.results++}`;
  if (["Unit", "Nothing"].includes(idOf(expr.type))) return expr;
  return {
    code: echoed(expr, `val ${name}`, at, context),
    type: named("Unit"),
  };
}
