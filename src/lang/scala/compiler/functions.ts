import {
  asStatements,
  codes,
  nested,
  RETURN,
  valueTerm,
  type Context,
  type Expr,
  type LocalContext,
} from "./context";
import { typeOf } from "./expressions";
import { functionType, named, tupleType } from "./library-symbols";
import { typeCases } from "./patterns";
import { CompileError, hasModifier, made, nameNode, type Node } from "./syntax";
import { readType } from "./type-trees";
import { argsOf, idOf, isFunctionType, isOpen, type Type } from "./types";

export function functionParts(
  type: Type | undefined,
): { params: Type[]; result: Type } | undefined {
  const args = argsOf(type);
  return isFunctionType(type) || idOf(type) === "PartialFunction"
    ? { params: args.slice(0, -1), result: args.at(-1)! }
    : undefined;
}

export function isFunctionLiteral(node: Node): boolean {
  if (node.type === "Term.Block")
    return node.stats.length === 1 && isFunctionLiteral(node.stats[0]);
  return [
    "Term.Function",
    "Term.AnonymousFunction",
    "Term.PartialFunction",
  ].includes(node.type);
}

/** A function that can travel: a factory makes it from its captures, here or on an executor. */
export function lambda(
  at: Node,
  types: Type[],
  outer: Context,
  body: (args: Expr[], context: LocalContext) => Expr,
  names: string[] = [],
  takesMode = false,
): Expr {
  const { program } = outer;
  const frame = program.newFrame();
  const { unit } = frame;
  const args = types.map((type, i) => ({
    code: frame.parameter(names[i] ?? "a parameter").code,
    type,
    isStable: true,
  }));
  const result = body(args, nested(outer, { frame }));
  const site = program.sites.push({ unit, at }) - 1;
  const parameters = [
    ...args.map(({ code }) => code),
    ...(takesMode ? ["mode"] : []),
  ].join(", ");
  unit.code = `function f${unit.id}(${unit.captured}) { return $.stamp((${parameters}) => { ${frame.declarations}${asStatements(result, RETURN)} }, ${site}, ${unit.access}); }`;
  return {
    code: `f${unit.id}(${unit.captured})`,
    type: functionType(types, result.type),
    leavesMethod: result.code.includes("$.leave("),
  };
}

/** A by-name argument. It keeps the type of its value. */
export function thunk(
  at: Node,
  body: (context: Context) => Expr,
  context: Context,
): Expr {
  const { code, type } = lambda(at, [], context, (_, inner) => body(inner));
  return { code, type: argsOf(type)[0] };
}

function parameterType(wanted: Type | undefined, at: Node): Type {
  if (
    wanted &&
    wanted.kind !== "wildcard" &&
    !(isOpen(wanted) && wanted.kind !== "class")
  )
    return wanted;
  throw new CompileError(
    at,
    "missing parameter type",
    "Write the type, as in (x: Int) => …",
  );
}

export function typeFunction(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const nodes = node.paramClause.values;
  const wanted = functionParts(hint);
  if (wanted && wanted.params.length !== nodes.length) {
    const advice = idOf(wanted.params[0]).startsWith("Tuple")
      ? "To take a tuple apart, write { case (a, b) => … }."
      : undefined;
    throw new CompileError(
      node,
      `this function has ${nodes.length} parameters, where one with ${wanted.params.length} is needed`,
      advice,
    );
  }
  const types = nodes.map((param, i) =>
    param.decltpe
      ? readType(param.decltpe, context)
      : parameterType(wanted?.params[i], param),
  );
  const names = nodes.map(({ name }) => name.value);
  return lambda(
    node,
    types,
    context,
    (args, inner) => {
      args.forEach(({ code, type }, i) =>
        inner.scope.add(
          valueTerm(names[i], type, code, {
            isImplicit: hasModifier(nodes[i], "Implicit"),
          }),
        ),
      );
      return typeOf(node.body, wanted?.result, inner);
    },
    names,
  );
}

/** `_ + 1`: each underscore becomes a parameter. */
export function typePlaceholders(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  if (node.body.type === "Term.AnonymousFunction")
    return typePlaceholders(node.body, hint, context);
  const values: Node[] = [];
  const replace = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(replace);
    const tree = part as Node | undefined;
    if (
      !tree?.type ||
      ["Term.AnonymousFunction", "Typed", "Type.Known"].includes(tree.type)
    )
      return part;
    const inner =
      tree.expr?.type === "Term.AnonymousFunction" ? tree.expr.body : tree.expr;
    const isAscribed =
      tree.type === "Term.Ascribe" && inner.type === "Term.Placeholder";
    if (tree.type !== "Term.Placeholder" && !isAscribed)
      return Object.fromEntries(
        Object.entries(tree).map(([key, child]) => [key, replace(child)]),
      );
    const name = nameNode(`_ ${values.length}`, tree);
    values.push(made("Term.Param", tree, { name, decltpe: tree.tpe }));
    return name;
  };
  const body = replace(node.body);
  return typeFunction(
    made("Term.Function", node, { body, paramClause: { values } }),
    hint,
    context,
  );
}

export function typeCaseFunction(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const wanted = functionParts(hint);
  const isPartial = idOf(hint) === "PartialFunction";
  const types = (wanted?.params ?? [undefined]).map((type) =>
    parameterType(type, node),
  );
  const { code, type } = lambda(
    node,
    types,
    context,
    (args, inner) => {
      const input =
        args.length === 1
          ? args[0]
          : {
              code: `[${codes(args)}]`,
              type: tupleType(types),
            };
      return typeCases(
        input,
        node.cases,
        wanted?.result,
        node,
        inner,
        isPartial ? "partial" : "match",
      );
    },
    [],
    isPartial,
  );
  return {
    code,
    type: isPartial ? named("PartialFunction", ...argsOf(type)) : type,
  };
}
