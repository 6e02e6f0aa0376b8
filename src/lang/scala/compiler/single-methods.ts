import { abstractMembers } from "./class-code";
import { typedNode, type Context, type Expr } from "./context";
import { check, typeOf } from "./expressions";
import { functionType, named } from "./library-symbols";
import { membersOf } from "./names";
import { applyNode, made, nameNode, type Node } from "./syntax";
import { typeNode } from "./type-trees";
import { argsOf, idOf, substitute, type Type } from "./types";

/** A function literal where a trait with one abstract method is wanted: it becomes that method. */
export function typeAsSingleMethod(
  literal: Node,
  wanted: Type,
  context: Context,
): Expr | undefined {
  if (wanted.kind !== "class") return undefined;
  if (["Ordering", "Comparator"].includes(idOf(wanted))) {
    const [subject] = wanted.args;
    const compare = typeOf(
      literal,
      functionType([subject, subject], named("Int")),
      context,
    );
    return {
      code: `$.orderingOf(${compare.code})`,
      type: named("Ordering", argsOf(compare.type)[0]),
    };
  }
  const [name, ...others] = wanted.symbol.user ? abstractMembers(wanted) : [];
  if (!name || others.length > 0) return undefined;

  const [{ term, bindings }] = membersOf({ code: "", type: wanted }, name);
  const seen = (type: Type): Type => substitute(type, bindings);
  const params = term
    .signature()
    .lists.flatMap((list) => list.params)
    .map(({ type }) => seen(type));
  const implementation = check(
    literal,
    functionType(params, seen(term.result())),
    context,
  );
  const names = params.map((_, i) => nameNode(`<argument ${i}>`, literal));
  const values = params.map((type, i) =>
    made("Term.Param", literal, {
      name: names[i],
      decltpe: typeNode(type, literal),
    }),
  );
  const method = made("Defn.Def", literal, {
    name: nameNode(name, literal),
    paramClauseGroups: [{ paramClauses: [{ values }] }],
    body: applyNode(typedNode(implementation, literal), names),
  });
  const templ = {
    inits: [made("Init", literal, { tpe: typeNode(wanted, literal) })],
    body: { stats: [method] },
  };
  return typeOf(
    made("Term.NewAnonymous", literal, { templ }),
    undefined,
    context,
  );
}
