import { asReference, type Context, type Expr } from "./context";
import { typeOf } from "./expressions";
import { named } from "./library-symbols";
import { boxed, convertNumber } from "./numbers";
import { mark } from "./program";
import { rankOf } from "./subtyping";
import { CompileError, refusal, type Node } from "./syntax";
import { idOf, type Type } from "./types";

export function typeLiteral(node: Node): Expr {
  const id = node.type.slice("Lit.".length);
  if (id === "Symbol") throw refusal(node, "A symbol literal");
  const type = named(id);
  const signed = (text: string): string =>
    text.startsWith("-") ? `(${text})` : text;
  if (id === "Long")
    return { code: signed(`${longValue(node.syntax)}n`), type };
  if (id === "Char") return boxed(String(node.value.charCodeAt(0)), type);
  if (id === "Double" || id === "Float")
    return boxed(
      Number(node.value) === 0 && node.syntax.startsWith("-")
        ? "(-0)"
        : signed(String(node.value)),
      type,
    );
  return {
    code: id === "Unit" ? "undefined" : signed(JSON.stringify(node.value)),
    type,
    isStable: true,
  };
}

function longValue(text: string): bigint {
  const size = BigInt(text.replace(/[-_lL]/g, ""));
  return BigInt.asIntN(64, text.startsWith("-") ? -size : size);
}

/** The types that JavaScript writes as Scala does. */
const PLAIN_TEXT = ["String", "Int", "Long", "Boolean"];

export function textOf(expr: Expr): string {
  const { code, type } = asReference(expr);
  return PLAIN_TEXT.includes(idOf(type)) ? code : `$.show(${code})`;
}

const ESCAPES: Record<string, string> = {
  n: "\n",
  t: "\t",
  r: "\r",
  b: "\b",
  f: "\f",
  '"': '"',
  "'": "'",
  "\\": "\\",
};

export function unescape(part: Node): string {
  return part.value.replace(
    /\\(u[0-9a-fA-F]{4}|[^]?)/g,
    (text, code: string) => {
      if (code.length === 5)
        return String.fromCharCode(parseInt(code.slice(1), 16));
      if (code in ESCAPES) return ESCAPES[code];
      throw new CompileError(
        part,
        `invalid escape ${text}`,
        "Double the backslash, or use a raw string.",
      );
    },
  );
}

export function typeInterpolation(
  node: Node,
  _hint: Type | undefined,
  context: Context,
): Expr {
  const prefix = node.prefix.value;
  if (!["s", "f", "raw"].includes(prefix))
    throw refusal(node, `The interpolator ${prefix}`);
  const parts = node.parts.map((part) =>
    prefix === "raw" ? part.value : unescape(part),
  );
  const args = node.args.map((arg) => typeOf(arg, undefined, context));
  if (prefix !== "f")
    return {
      code: `(${parts.map((part, i) => JSON.stringify(part) + (args[i] ? ` + ${textOf(args[i])}` : "")).join(" + ")})`,
      type: named("String"),
    };
  const specifiers = parts
    .slice(1)
    .map((part) => /^%[-#+ 0,(]*\d*(?:\.\d+)?([a-mo-zA-Z])/.exec(part)?.[1]);
  const pattern = parts
    .map((part, i) => (i === 0 || specifiers[i - 1] ? part : `%s${part}`))
    .join("");
  const values = args.map((arg, i) => {
    const wantsFraction =
      /[efg]/i.test(specifiers[i] ?? "") && idOf(arg.type) !== "Float";
    if (specifiers[i] === "d" && idOf(arg.type) === "Char")
      return convertNumber(arg, named("Int")).code;
    return (
      wantsFraction && rankOf(arg.type) >= 0
        ? convertNumber(arg, named("Double"))
        : arg
    ).code;
  });
  return {
    code: `${mark(node)}$.format(${JSON.stringify(pattern)}, [${values.join(", ")}])`,
    type: named("String"),
  };
}
