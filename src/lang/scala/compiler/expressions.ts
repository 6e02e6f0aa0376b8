import { typeAssignment } from "./assignments";
import { typeBlock } from "./blocks";
import { typeCall } from "./calls";
import {
  asReference,
  asStatements,
  codes,
  DROP,
  type Context,
  type Expr,
} from "./context";
import { typeIf, typeLoop, typeReturn, typeThrow, typeTry } from "./control";
import { etaExpand } from "./eta-expansion";
import { typeFor } from "./for-comprehensions";
import {
  functionParts,
  isFunctionLiteral,
  typeCaseFunction,
  typeFunction,
  typePlaceholders,
} from "./functions";
import { converted, unboxed } from "./implicits";
import {
  typeNew,
  typeNewAnonymous,
  typeSuperCall,
  typeThis,
} from "./instances";
import { tupleType } from "./library-symbols";
import { typeInterpolation, typeLiteral } from "./literals";
import { membersOf } from "./names";
import { convertNumber, isNarrowableLiteral } from "./numbers";
import { typeBuiltIn, typeInfix, typeUnary } from "./operators";
import { typeCases } from "./patterns";
import { typeAsSingleMethod } from "./single-methods";
import { approximate, conforms, isValueType, widens } from "./subtyping";
import { CompileError, refusal, type Node } from "./syntax";
import { readType } from "./type-trees";
import { argsOf, baseType, idOf, once, typeText, type Type } from "./types";

type Rule = (node: Node, hint: Type | undefined, context: Context) => Expr;

const typeApplication: Rule = (node, hint, context) =>
  typeBuiltIn(node, context) ?? typeCall(node, hint, context);

// The rules' modules import this one, so the table waits until they are loaded.
const rules = once((): Record<string, Rule | undefined> => ({
  Name: typeCall,
  Eta: typeCall,
  Select: typeApplication,
  SelectPostfix: typeApplication,
  Apply: typeApplication,
  ApplyType: typeApplication,
  ApplyInfix: typeInfix,
  ApplyUnary: typeUnary,
  Assign: typeAssignment,
  Interpolate: typeInterpolation,
  Block: (node, hint, context) => typeBlock(node.stats, hint, context),
  If: typeIf,
  While: typeLoop,
  Do: typeLoop,
  Try: typeTry,
  Throw: typeThrow,
  Return: typeReturn,
  For: typeFor,
  ForYield: typeFor,
  Function: typeFunction,
  AnonymousFunction: typePlaceholders,
  PartialFunction: typeCaseFunction,
  New: typeNew,
  NewAnonymous: typeNewAnonymous,
  This: typeThis,
  Super: typeSuperCall,
  Match: (node, hint, context) =>
    typeCases(
      typeOf(node.expr, undefined, context),
      node.casesBlock.cases,
      hint,
      node,
      context,
    ),
  Annotate: (node, hint, context) => typeOf(node.expr, hint, context),
  Ascribe(node, _hint, context) {
    const type = readType(node.tpe, context);
    return { code: check(node.expr, type, context).code, type };
  },
  Tuple(node, hint, context) {
    const hints = idOf(hint) === `Tuple${node.args.length}` ? argsOf(hint) : [];
    const items = node.args.map((item, i) =>
      asReference(typeOf(item, hints[i], context)),
    );
    return {
      code: `[${codes(items)}]`,
      type: tupleType(items.map(({ type }) => type)),
    };
  },
}));

/** Types an expression, and converts it to the hint if it can. */
export function typeOf(
  node: Node,
  given: Type | undefined,
  context: Context,
): Expr {
  const hint = given?.kind === "wildcard" ? undefined : given;
  context.program.current = node;
  if (hint && isFunctionLiteral(node) && !functionParts(hint)) {
    const implementation = typeAsSingleMethod(node, hint, context);
    if (implementation) return implementation;
  }
  const rule = node.type.startsWith("Lit.")
    ? typeLiteral
    : rules()[node.type.slice("Term.".length)];
  const expr = (node as { typed?: Expr }).typed ?? rule?.(node, hint, context);
  if (!expr) throw unknownForm(node);
  return hint ? adapt(expr, hint, node, context) : expr;
}

const REFUSED_FORMS: Record<string, string | undefined> = {
  "Term.Xml": "An XML literal",
  "Term.TryWithHandler": "A catch without cases",
};

function unknownForm(node: Node): CompileError {
  if (node.type === "Term.Placeholder")
    return new CompileError(node, "this underscore belongs to no function");
  if (node.type === "Term.Repeated")
    return new CompileError(node, "only a repeated parameter can take : _*");
  return refusal(
    node,
    REFUSED_FORMS[node.type] ?? `This form of Scala (${node.type})`,
  );
}

export function check(node: Node, type: Type, context: Context): Expr {
  return coerce(typeOf(node, type, context), type, node, context);
}

export function coerce(
  expr: Expr,
  type: Type,
  at: Node,
  context: Context,
): Expr {
  const adapted = adapt(expr, approximate(type), at, context);
  if (conforms(adapted.type, type)) return adapted;
  throw new CompileError(
    at,
    `type mismatch: found ${typeText(expr.type)}, required ${typeText(approximate(type))}`,
    idOf(expr.type) === "MapView"
      ? "Since Scala 2.13, mapValues and filterKeys give a view. Call toMap on it."
      : undefined,
  );
}

/** Applies the conversion that Scala would, if the value needs one and has one. */
export function adapt(
  expr: Expr,
  wanted: Type,
  at: Node,
  context: Context,
): Expr {
  if (conforms(expr.type, wanted)) return expr;
  if (idOf(wanted) === "Unit")
    return {
      code: `(void ${expr.code})`,
      type: wanted,
      statements: (finish) => asStatements(expr, DROP) + finish("undefined"),
    };
  const primitive = unboxed(expr, at, context);
  if (primitive !== expr && isValueType(wanted))
    return adapt(primitive, wanted, at, context);
  if (widens(expr.type, wanted) || isNarrowableLiteral(expr, wanted))
    return convertNumber(expr, wanted);
  const viewed = baseType(expr.type, idOf(wanted), true);
  if (viewed && !baseType(expr.type, idOf(wanted)))
    return {
      code:
        idOf(wanted) === "IterableOnce" && idOf(expr.type) !== "String"
          ? expr.code
          : `$.asSequence(${expr.code}, ${idOf(wanted).endsWith("Seq")})`,
      type: viewed,
    };
  const apply =
    idOf(wanted) !== "PartialFunction" &&
    functionParts(wanted) &&
    !functionParts(expr.type)
      ? membersOf(expr, "apply")
      : [];
  if (apply.length === 1)
    return etaExpand(apply[0], { lists: [], at }, wanted, context);
  return (
    converted(expr, (type) => conforms(type, wanted), [wanted], at, context) ??
    expr
  );
}
