import {
  asStatements,
  DROP,
  RETURN,
  type Context,
  type Expr,
  type Finish,
} from "./context";
import { adapt, check, typeOf } from "./expressions";
import { named } from "./library-symbols";
import { typeCases } from "./patterns";
import { mark } from "./program";
import { conforms, weakJoin } from "./subtyping";
import { CompileError, type Node } from "./syntax";
import { isOpen, type Type } from "./types";

/** Branches meet in the type that is wanted of them, or else widen to the widest number. */
export function joinBranches(
  exprs: Expr[],
  hint: Type | undefined,
  at: Node,
  context: Context,
): { type: Type; branches: Expr[] } {
  const fits =
    hint && !isOpen(hint) && exprs.every((expr) => conforms(expr.type, hint));
  const type = weakJoin(exprs.map((expr) => expr.type));
  if (
    fits &&
    !exprs.every((expr) => conforms(expr.type, type) && conforms(type, hint))
  )
    return { type: hint, branches: exprs };
  return {
    type,
    branches: exprs.map((expr) =>
      conforms(expr.type, type) ? expr : adapt(expr, type, at, context),
    ),
  };
}

function fromStatements(
  type: Type,
  statements: (finish: Finish) => string,
): Expr {
  return { type, statements, code: `(() => { ${statements(RETURN)} })()` };
}

export function typeIf(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const test = check(node.cond, named("Boolean"), context).code;
  const {
    type,
    branches: [yes, no],
  } = joinBranches(
    [node.thenp, node.elsep].map((branch) => typeOf(branch, hint, context)),
    hint,
    node,
    context,
  );
  return {
    type,
    code: `(${test} ? ${yes.code} : ${no.code})`,
    statements: (finish) =>
      `if (${test}) { ${asStatements(yes, finish)} } else { ${asStatements(no, finish)} }`,
  };
}

export function typeLoop(
  node: Node,
  _hint: Type | undefined,
  context: Context,
): Expr {
  const test = `while (${check(node.expr, named("Boolean"), context).code})`;
  const body = `{ ${asStatements(typeOf(node.body, named("Unit"), context), DROP)} }`;
  return fromStatements(
    named("Unit"),
    (finish) =>
      `${node.type === "Term.Do" ? `do ${body} ${test};` : test + body} ${finish("undefined")}`,
  );
}

export function typeTry(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const attempt = typeOf(node.expr, hint, context);
  const error = { code: "$.caught(error)", type: named("Throwable") };
  const handler = node.catchClause
    ? [typeCases(error, node.catchClause.cases, hint, node, context, "catch")]
    : [];
  const { type, branches } = joinBranches(
    [attempt, ...handler],
    hint,
    node,
    context,
  );
  const cleanup = node.finallyp
    ? asStatements(typeOf(node.finallyp, undefined, context), DROP)
    : "";
  return fromStatements(type, (finish) => {
    // A call inside a try is not a tail call.
    const [body, recovery] = branches.map((branch) =>
      asStatements(branch, (code) => finish(code)),
    );
    return `try { ${body} } ${recovery ? `catch (error) { ${recovery} }` : ""} finally { ${cleanup} }`;
  });
}

export function typeThrow(
  node: Node,
  _hint: Type | undefined,
  context: Context,
): Expr {
  return {
    code: `${mark(node)}$.raise(${check(node.expr, named("Throwable"), context).code})`,
    type: named("Nothing"),
  };
}

/** A return may be inside a lambda, so it is thrown to its method. */
export function typeReturn(
  node: Node,
  _hint: Type | undefined,
  context: Context,
): Expr {
  const { method } = context;
  if (!method?.result)
    throw new CompileError(
      node,
      "return needs a method with a declared result type",
    );
  const { code } = check(node.expr, method.result, context);
  const statements = (finish: Finish): string =>
    finish.returnsFrom === method.term
      ? RETURN(code)
      : DROP(`$.leave(${method.id}, ${code})`);
  return {
    code: `$.leave(${method.id}, ${code})`,
    type: named("Nothing"),
    statements,
  };
}
