import { enterClasses } from "./classes";
import {
  asStatements,
  codes,
  DROP,
  nested,
  valueTerm,
  type Context,
  type Expr,
  type LocalContext,
} from "./context";
import { echoedResult, echoedValue } from "./echoes";
import { check, typeOf } from "./expressions";
import { withImports } from "./imports";
import { named } from "./library-symbols";
import { define } from "./methods";
import { mark } from "./program";
import {
  CompileError,
  hasModifier,
  isExpression,
  isHidden,
  refusal,
  withSimpleVals,
  type Node,
} from "./syntax";
import { aliasOf, readType } from "./type-trees";
import { baseType, once, type Type } from "./types";

interface BlockOptions {
  /** Its values are shown beside their lines. */
  echoes?: boolean;
  /** The objects that every process has for itself. */
  statics?: Set<Node>;
}

export function typeBlock(
  statements: Node[],
  hint: Type | undefined,
  outer: Context,
): Expr {
  return sequenced(enterBlock(statements, hint, outer, {}).steps);
}

export function sequenced(steps: Expr[]): Expr {
  const last = steps.at(-1) ?? { code: "undefined", type: named("Unit") };
  if (steps.length <= 1) return last;
  return {
    type: last.type,
    code: `(${codes(steps)})`,
    statements: (finish) =>
      steps
        .map((step) => asStatements(step, step === last ? finish : DROP))
        .join("\n"),
  };
}

/** Each statement with the imports above it in scope. */
export function withContexts(
  statements: Node[],
  start: Context,
): { entries: [Node, Context][]; context: Context } {
  let context = start;
  const entries = withSimpleVals(statements).map((node): [Node, Context] => {
    if (node.type === "Import") context = withImports(node, context);
    if (node.type === "Defn.Macro") throw refusal(node, "A macro");
    return [node, context];
  });
  return { entries, context };
}

/** Enters every definition first, since they may use each other, and then types the statements in order. */
export function enterBlock(
  statements: Node[],
  hint: Type | undefined,
  outer: Context,
  options: BlockOptions,
): { steps: Expr[]; context: Context } {
  const local = nested(outer);
  const { entries, context } = withContexts(statements, local);
  const unit = (code: string): Expr => ({ code, type: named("Unit") });
  const prologue = enterClasses(
    entries,
    local.scope,
    (node) => !!options.statics?.has(node),
  );
  const plan = (
    [node, here]: [Node, Context],
    index: number,
  ): (() => Expr | undefined) => {
    const isLast = index === entries.length - 1;
    if (isExpression(node))
      return () =>
        options.echoes
          ? echoedResult(typeOf(node, undefined, here), node, here)
          : typeOf(node, isLast ? hint : undefined, here);
    if (node.type.startsWith("Decl"))
      throw new CompileError(
        node,
        "only classes can have members without a definition",
      );
    if (node.type === "Defn.Type")
      local.scope.types.set(node.name.value, aliasOf(node, here));
    else if (node.type === "Defn.Def" || hasModifier(node, "Lazy"))
      prologue.push(...enterDef(node, here, local));
    else if (node.type === "Defn.Val" || node.type === "Defn.Var") {
      const definition = enterValue(node, here, local, options);
      return () => unit(definition());
    } else if (node.type === "Pkg.Object")
      throw refusal(node, "A package object");
    return () => (isLast ? unit("undefined") : undefined);
  };
  const planned = entries.map(plan);
  return {
    steps: [...prologue.map(unit), ...planned.flatMap((step) => step() ?? [])],
    context,
  };
}

function enterValue(
  node: Node,
  context: Context,
  { scope }: LocalContext,
  { echoes }: BlockOptions,
): () => string {
  const name = node.name.value;
  if (scope.terms.has(name))
    throw new CompileError(
      node.name,
      `${name} is already defined`,
      "Only a spark-shell transcript may define a name again.",
    );
  const variable = context.frame.variable(name, node.type === "Defn.Var");
  const declared = once(() =>
    node.decltpe ? readType(node.decltpe, context) : undefined,
  );
  const early = (at: Node): CompileError =>
    new CompileError(
      at,
      `${isHidden(name) ? "a name in this pattern" : name} is used before it has a value`,
    );
  const value = once(
    () =>
      declared()
        ? check(node.rhs, declared()!, context)
        : typeOf(node.rhs, undefined, context),
    () => {
      throw early(node.name);
    },
  );
  const result = (): Type => declared() ?? value().type;
  scope.add(
    valueTerm(name, named("Any"), "", {
      node,
      result,
      isImplicit: hasModifier(node, "Implicit"),
      assign: variable.isMutable
        ? (_, code) => `${variable.code} = ${code}`
        : undefined,
      emit({ at }) {
        if (at.pos.start < node.pos.end) throw early(at);
        return { code: variable.code, isStable: !variable.isMutable };
      },
    }),
  );
  return () => {
    const code = ["RDD", "Broadcast", "AccumulatorV2", "Accumulator"].some(
      (id) => baseType(result(), id),
    )
      ? `$.named(${JSON.stringify(name)}, ${value().code})`
      : value().code;
    return variable.define(
      echoes ? echoedValue({ code, type: result() }, node, context) : code,
    );
  };
}

/** A lazy val is a def with a cell for its value. Gives the code that makes the cell. */
function enterDef(
  node: Node,
  context: Context,
  { scope }: LocalContext,
): string[] {
  const frame = context.program.newFrame();
  const { id, captured } = frame.unit;
  const cell = hasModifier(node, "Lazy")
    ? context.frame.variable(node.name.value)
    : undefined;
  const { term, compiled } = define(node, context, frame, ({ args, at }) => {
    const call = `${mark(at)}d${id}(${captured}${codes(args)})`;
    return { code: cell ? `$.force(${cell.code}, () => ${call})` : call };
  });
  scope.add(term);
  context.program.pending.push(() => {
    const { parameters, body } = compiled();
    frame.unit.code = `function d${id}(${captured}${parameters}) { ${body} }`;
  });
  return cell ? [cell.define("{}")] : [];
}
