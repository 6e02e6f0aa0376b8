import { words } from "../library/catalog";
import { held, typeCompoundAssignment } from "./assignments";
import { callMethod, typeCall } from "./calls";
import {
  after,
  asReference,
  typedNode,
  type Context,
  type Expr,
} from "./context";
import { adapt, check, typeOf } from "./expressions";
import { unboxed } from "./implicits";
import { named } from "./library-symbols";
import { textOf } from "./literals";
import { meaningOf, membersOf } from "./names";
import { arithmetic, NUMERIC_OPERATORS, unaryArithmetic } from "./numbers";
import { libraryObject } from "./packages";
import { conforms, isBigNumber, rankOf } from "./subtyping";
import {
  applyNode,
  CompileError,
  isCompoundAssignment,
  made,
  selectNode,
  type Node,
} from "./syntax";
import { typeInstanceOf } from "./type-tests";
import { baseType, idOf, typeText, type Type } from "./types";

const isEquality = (name: string): boolean => name === "==" || name === "!=";

const LOGICAL_OPERATORS = words("&& || & | ^");
const isOperator = (name: string): boolean =>
  NUMERIC_OPERATORS.includes(name) || LOGICAL_OPERATORS.includes(name);

export function typeInfix(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const {
    op,
    lhs,
    argClause: { values },
  } = node;
  const name = op.value;
  const call = (receiver: Node, args: Node[]): Expr =>
    typeCall(applyNode(selectNode(receiver, name, op), args), hint, context);
  const operand =
    values.length === 1
      ? values[0]
      : made("Term.Tuple", node, { args: values });
  // In `math floor x`, the left side is a package.
  if (lhs.type === "Term.Name" && typeof meaningOf(lhs, context) === "string")
    return call(lhs, values);
  if (name === "#::")
    return call(typedNode(libraryObject("Deferred$"), op), [lhs, operand]);
  if (name.endsWith(":")) {
    const setup: string[] = [];
    return after(setup, call(operand, [held(lhs, setup, context)]));
  }
  // A box may be null, so only == and != take it as it is.
  const side = (part: Node): Expr => {
    const expr = typeOf(part, undefined, context);
    return isOperator(name) && !isEquality(name)
      ? unboxed(expr, part, context)
      : expr;
  };
  const left = side(lhs);
  if (isCompoundAssignment(name) && membersOf(left, name).length === 0)
    return typeCompoundAssignment(node, context);
  const isPrimitive =
    rankOf(left.type) >= 0 && NUMERIC_OPERATORS.includes(name);
  const isLogical =
    idOf(left.type) === "Boolean" && LOGICAL_OPERATORS.includes(name);
  const isText =
    name === "+" &&
    (idOf(left.type) === "String" ||
      membersOf(left, name).length === 0 ||
      isJoinedToText(left, operand, context));
  if (!isPrimitive && !isLogical && !isText && !isEquality(name))
    return call(typedNode(left, lhs), values);
  const right = isLogical
    ? check(operand, left.type, context)
    : idOf(left.type) === "String"
      ? typeOf(operand, undefined, context)
      : side(operand);
  if (isPrimitive && !isEquality(name) && isBigNumber(right.type))
    return call(typedNode(adapt(left, right.type, lhs, context), lhs), [
      typedNode(right, operand),
    ]);
  return (
    primitive(name, left, right, op) ??
    call(typedNode(left, lhs), [typedNode(right, operand)])
  );
}

/** `counts + " words"`: a Map's or Set's own `+` cannot take a String, so Scala joins their texts. */
function isJoinedToText(left: Expr, operand: Node, context: Context): boolean {
  const element = baseType(left.type, "Iterable")?.args[0];
  if (!element || conforms(named("String"), element)) return false;
  return (
    ["Lit.String", "Term.Interpolate", "Term.Name"].includes(operand.type) &&
    idOf(typeOf(operand, undefined, context).type) === "String"
  );
}

function primitive(
  name: string,
  left: Expr,
  right: Expr,
  at: Node,
): Expr | undefined {
  const ids = [idOf(left.type), idOf(right.type)];
  const type = named("Boolean");
  if (isEquality(name) && ids.includes("Null"))
    return {
      type,
      code: `(${asReference(left).code} ${name}= ${asReference(right).code})`,
    };
  const numeric = arithmetic(name, left, right, at);
  if (numeric) return numeric;
  if (isEquality(name))
    return {
      type,
      code: ids.includes("String")
        ? `(${left.code} ${name}= ${right.code})`
        : `(${name === "!=" ? "!" : ""}$.same(${left.code}, ${right.code}))`,
    };
  if (name === "+" && ids.includes("String"))
    return {
      code: `("" + ${textOf(left)} + ${textOf(right)})`,
      type: named("String"),
    };
  if (ids[0] === "Boolean" && name !== "+")
    return {
      type,
      code: `${name.length === 1 ? "Boolean" : ""}(${left.code} ${name} ${right.code})`,
    };
  if (
    rankOf(left.type) >= 0 &&
    right.type.kind === "class" &&
    right.type.symbol.entry
  )
    throw new CompileError(
      at,
      `${name} cannot be applied to ${ids[0]} and ${typeText(right.type)}`,
    );
  return undefined;
}

export function typeUnary(
  { op, arg }: Node,
  _hint: Type | undefined,
  context: Context,
): Expr {
  const operand = typeOf(arg, undefined, context);
  if (op.value === "!" && idOf(operand.type) === "Boolean")
    return { code: `(!${operand.code})`, type: operand.type };
  return rankOf(operand.type) >= 0 && op.value !== "!"
    ? unaryArithmetic(op.value, operand)
    : callMethod(operand, `unary_${op.value}`, [], op, context);
}

/** Casts, type tests and operators that are written as method calls. */
export function typeBuiltIn(node: Node, context: Context): Expr | undefined {
  const { qual, name } = node.fun ?? {};
  if (
    node.type === "Term.Apply" &&
    name &&
    qual &&
    (isCompoundAssignment(name.value) ||
      (node.argClause.values.length === 1 && isOperator(name.value)))
  )
    return typeInfix(
      made("Term.ApplyInfix", node, {
        lhs: qual,
        op: name,
        argClause: node.argClause,
      }),
      undefined,
      context,
    );
  const isTypeOperation =
    node.type === "Term.ApplyType" &&
    ["isInstanceOf", "asInstanceOf"].includes(name?.value);
  return isTypeOperation
    ? typeInstanceOf(qual, name, node.targClause.values[0], context)
    : undefined;
}
