import {
  nested,
  type Context,
  type LocalContext,
  type Param,
  type TypeName,
} from "./context";
import { typeOf } from "./expressions";
import { functionType, named, tupleType } from "./library-symbols";
import { typeNamed } from "./names";
import { CompileError, hasModifier, made, refusal, type Node } from "./syntax";
import {
  bind,
  classType,
  once,
  substitute,
  WILDCARD,
  type ClassType,
  type Type,
  type TypeParam,
} from "./types";

// Types as the program writes them.

/** A type that is known already, to stand in a tree. */
export const typeNode = (known: Type, at: Node): Node =>
  made("Type.Known", at, { known });

export function readType(node: Node, context: Context): Type {
  const read = (part: Node): Type => readType(part, context);
  switch (node.type) {
    case "Type.Known":
      return (node as Node & { known: Type }).known;
    case "Type.Tuple":
      return tupleType(node.args.map(read));
    case "Type.Function":
      return functionType(node.paramClause.values.map(read), read(node.res));
    case "Type.ByName":
    case "Type.Repeated":
    case "Type.Annotate":
      return read(node.tpe);
    case "Type.Wildcard":
    case "Type.Var":
      return WILDCARD;
    case "Type.Singleton":
      return typeOf(node.ref, undefined, context).type;
    case "Type.With": {
      const parts = [read(node.lhs), read(node.rhs)] as ClassType[];
      return classType({
        id: parts.map(({ symbol }) => symbol.id).join(" with "),
        params: [],
        isCompound: true,
        parents: () => parts,
        declared: () => [],
        names: () => [],
      });
    }
  }
  const { params, type } = typeNamed(node.tpe ?? node, context);
  const args = node.argClause?.values.map(read) ?? [];
  if (args.length > 0 && args.length !== params.length)
    throw new CompileError(
      node,
      `wrong number of type arguments: it takes ${params.length}`,
    );
  return substitute(type(), bind(params, args));
}

/** Puts the parameters in scope at once. Their bounds are read by calling `readBounds`. */
export function enterTypeParams(
  clause: Node | undefined,
  context: LocalContext,
): { params: TypeParam[]; readBounds: () => void } {
  const nodes = clause?.values ?? [];
  const params = nodes.map((node) => {
    if (node.tparamClause.values.length > 0)
      throw refusal(node, "A higher-kinded type parameter");
    if (node.bounds.view.length > 0)
      throw refusal(
        node,
        "A view bound (<%)",
        "Use a context bound, as in [T: Ordering].",
      );
    const variance =
      Number(hasModifier(node, "Covariant")) -
      Number(hasModifier(node, "Contravariant"));
    const param: TypeParam = { kind: "param", name: node.name.value, variance };
    context.scope.types.set(param.name, { params: [], type: () => param });
    return param;
  });
  const readBounds = (): void =>
    nodes.forEach(({ bounds: { lo, hi } }, i) =>
      Object.assign(params[i], {
        lower: lo && readType(lo, context),
        upper: hi && readType(hi, context),
      }),
    );
  return { params, readBounds };
}

export function aliasOf(node: Node, outer: Context): TypeName {
  const context = nested(outer);
  const cyclic = (): never => {
    throw new CompileError(node, `type ${node.name.value} refers to itself`);
  };
  return {
    params: enterTypeParams(node.tparamClause, context).params,
    type: once(() => readType(node.body, context), cyclic),
  };
}

export function readParam(node: Node, context: Context): Param {
  if (!node.decltpe)
    throw new CompileError(node, `${node.name.value} needs a type`);
  const form = node.decltpe.type;
  return {
    name: node.name.value,
    type: readType(node.decltpe, context),
    byName: form === "Type.ByName",
    repeated: form === "Type.Repeated",
    hasDefault: !!node.default,
  };
}

export const typeInside = ({ type, repeated }: Param): Type =>
  repeated ? named("Seq", type) : type;
