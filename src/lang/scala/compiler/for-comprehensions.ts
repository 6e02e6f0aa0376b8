import { typeCall } from "./calls";
import type { Context, Expr } from "./context";
import {
  applyNode,
  boundNames,
  made,
  placeAt,
  selectNode,
  type Node,
} from "./syntax";
import type { Type } from "./types";

const isIrrefutable = (pattern: Node): boolean =>
  pattern.type === "Pat.Tuple"
    ? pattern.args.every(isIrrefutable)
    : pattern.type === "Pat.Var" || pattern.type === "Pat.Wildcard";

/** A `for` is calls of map, flatMap, withFilter and foreach. */
export function typeFor(
  node: Node,
  hint: Type | undefined,
  context: Context,
): Expr {
  const yields = node.type === "Term.ForYield";
  const call = (
    source: Node,
    method: string,
    pat: Node,
    body: Node,
    ...others: object[]
  ): Node =>
    applyNode(selectNode(source, method, pat), [
      made("Term.PartialFunction", pat, { cases: [{ pat, body }, ...others] }),
    ]);
  const truth = (value: boolean): Node => made("Lit.Boolean", node, { value });
  const generate = ([{ pat, rhs }, ...rest]: Node[]): Node => {
    const source = isIrrefutable(pat)
      ? rhs
      : call(rhs, "withFilter", pat, truth(true), {
          pat: made("Pat.Wildcard", pat),
          body: truth(false),
        });
    return follow(source, pat, rest);
  };
  const follow = (source: Node, pat: Node, [next, ...rest]: Node[]): Node => {
    if (!next) return call(source, yields ? "map" : "foreach", pat, node.body);
    if (next.type === "Enumerator.Guard")
      return follow(call(source, "withFilter", pat, next.cond), pat, rest);
    if (next.type !== "Enumerator.Val")
      return call(
        source,
        yields ? "flatMap" : "foreach",
        pat,
        generate([next, ...rest]),
      );
    const names = [...boundNames(pat), ...boundNames(next.pat)];
    const after = placeAt(next.pos.end);
    const values = made("Term.Tuple", next, {
      args: [
        ...names.map(({ name }) =>
          made("Term.Name", after, { value: name.value }),
        ),
        truth(true),
      ],
    });
    const body = made("Term.Block", next, {
      stats: [
        made("Defn.Val", next, { pats: [next.pat], rhs: next.rhs }),
        values,
      ],
    });
    return follow(
      call(source, "map", pat, body),
      made("Pat.Tuple", next, { args: [...names, made("Pat.Wildcard", next)] }),
      rest,
    );
  };
  return typeCall(generate(node.enumsBlock.enums), hint, context);
}
