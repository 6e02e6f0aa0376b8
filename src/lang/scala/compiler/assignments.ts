import { typeCall } from "./calls";
import { after, typedNode, type Context, type Expr } from "./context";
import { check, typeOf } from "./expressions";
import { named } from "./library-symbols";
import { meaningOf, membersOf } from "./names";
import { mark } from "./program";
import { applyNode, CompileError, made, selectNode, type Node } from "./syntax";
import { substitute, type Type } from "./types";

/** Evaluates a node once, in `setup`, and gives a node that reads the result. */
export function held(node: Node, setup: string[], context: Context): Node {
  const expr = typeOf(node, undefined, context);
  if (expr.isStable) return typedNode(expr, node);
  const variable = context.frame.variable();
  setup.push(variable.define(expr.code));
  return typedNode(
    { code: variable.code, type: expr.type, isStable: true },
    node,
  );
}

export function typeAssignment(
  { lhs, rhs }: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  if (lhs.type === "Term.Apply")
    return typeCall(
      applyNode(selectNode(lhs.fun, "update"), [...lhs.argClause.values, rhs]),
      hint,
      context,
    );
  const meaning = meaningOf(lhs, context);
  const target = Array.isArray(meaning) ? meaning[0] : undefined;
  if (target?.term.assign) {
    const { code } = check(
      rhs,
      substitute(target.term.result(), target.bindings),
      context,
    );
    return {
      code: `(void (${mark(lhs)}${target.term.assign(target.receiver, code)}))`,
      type: named("Unit"),
    };
  }
  const setter = `${target?.term.name}_=`;
  if (target?.receiver && membersOf(target.receiver, setter).length > 0)
    return typeCall(
      applyNode(selectNode(typedNode(target.receiver, lhs), setter), [rhs]),
      hint,
      context,
    );
  throw new CompileError(
    lhs,
    `reassignment to val ${target?.term.name ?? ""}`,
    "Declare it with var.",
  );
}

/** `a op= b`, where there is no method of that name, is `a = a op b` with the parts of `a` worked out once. */
export function typeCompoundAssignment(node: Node, context: Context): Expr {
  const { lhs, op, argClause } = node;
  const setup: string[] = [];
  const hold = (part: Node): Node => held(part, setup, context);
  let target = lhs;
  if (lhs.type === "Term.Apply")
    target = applyNode(hold(lhs.fun), lhs.argClause.values.map(hold));
  if (lhs.type === "Term.Select") target = { ...lhs, qual: hold(lhs.qual) };
  const plain = { ...op, value: op.value.slice(0, -1) };
  // `xs ::= x` is `xs = xs.::(x)`: the operator does not turn round.
  const rhs = plain.value.endsWith(":")
    ? applyNode(selectNode(target, plain.value, op), argClause.values)
    : { ...node, lhs: target, op: plain };
  return after(
    setup,
    typeAssignment(
      made("Term.Assign", node, { lhs: target, rhs }),
      undefined,
      context,
    ),
  );
}
