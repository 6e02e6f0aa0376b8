import {
  asStatements,
  nested,
  valueTerm,
  type Context,
  type Expr,
  type Finish,
  type LocalContext,
  type ParamList,
  type Signature,
  type Term,
} from "./context";
import { check, typeOf } from "./expressions";
import { named } from "./library-symbols";
import type { Frame } from "./program";
import {
  CompileError,
  descendants,
  hasModifier,
  made,
  nameNode,
  type Node,
} from "./syntax";
import { enterTypeParams, readParam, readType, typeInside } from "./type-trees";
import { once, type Type } from "./types";

/** Parameter clauses, with an implicit parameter added for each context bound. */
export function clausesOf(
  typeClause: Node | undefined,
  clauses: Node[],
): Node[] {
  const evidence = (typeClause?.values ?? []).flatMap((param) =>
    param.bounds.context.map((tpe) =>
      made("Term.Param", param, {
        name: nameNode(`<evidence ${tpe.pos.start}>`, param),
        decltpe: made("Type.Apply", tpe, {
          tpe,
          argClause: { values: [param.name] },
        }),
      }),
    ),
  );
  if (evidence.length === 0) return clauses;
  const values = [
    ...evidence,
    ...(clauses.find(({ mod }) => mod)?.values ?? []),
  ];
  return [
    ...clauses.filter(({ mod }) => !mod),
    made("Term.ParamClause", evidence[0], { mod: true, values }),
  ];
}

export function readLists(clauses: Node[], context: Context): ParamList[] {
  return clauses.map(({ mod, values }) => ({
    isImplicit: !!mod,
    params: values.map((param) => readParam(param, context)),
  }));
}

/** Puts parameters in scope. `defaults` is the code that fills in those that a call left out. */
export function enterParams(
  clauses: Node[],
  lists: ParamList[],
  context: LocalContext,
): { parameters: string[]; defaults: string } {
  let defaults = "";
  const parameters = lists.flatMap(({ params, isImplicit }, i) =>
    params.map((param, j) => {
      const { code } = context.frame.parameter(param.name);
      const fallback = clauses[i].values[j].default;
      if (fallback)
        defaults += `if (${code} === undefined) ${code} = ${check(fallback, param.type, context).code}; `;
      context.scope.add(
        valueTerm(
          param.name,
          typeInside(param),
          param.byName ? `${code}()` : code,
          { isImplicit },
        ),
      );
      return code;
    }),
  );
  return { parameters, defaults };
}

export interface Definition {
  term: Term;
  /** The JavaScript function's parameters and body. */
  compiled(): { parameters: string; body: string };
}

/** A def, or a val as a def without parameters. Its body is typed when its type is first needed. */
export function define(
  node: Node,
  outer: Context,
  frame: Frame,
  emit: Term["emit"],
  inherited?: () => Type | undefined,
): Definition {
  const name = node.name.value;
  const group = node.paramClauseGroups?.[0];
  const clauses = clausesOf(group?.tparamClause, group?.paramClauses ?? []);
  const context = nested(outer, { frame });
  const { params: typeParams, readBounds } = enterTypeParams(
    group?.tparamClause,
    context,
  );
  const signature = once(
    (): Signature => (
      readBounds(),
      { typeParams, lists: readLists(clauses, context) }
    ),
  );
  const declared = once(() =>
    node.decltpe ? readType(node.decltpe, context) : undefined,
  );
  const id = outer.program.newId();
  const recursive = (): never => {
    throw new CompileError(
      node.name,
      `recursive ${name} needs a declared type`,
    );
  };

  const typed = once(() => {
    const { parameters, defaults } = enterParams(
      clauses,
      signature().lists,
      context,
    );
    if (node.type === "Defn.Def")
      context.method = { id, frame, term, parameters, result: declared() };
    const source = node.rhs ?? node.body;
    const expr: Expr = declared()
      ? check(source, declared()!, context)
      : typeOf(source, inherited?.(), context);
    const finish: Finish = Object.assign((code: string) => `return ${code};`, {
      returnsFrom: term,
    });
    let body = asStatements(expr, finish);
    if (body.includes("continue again;")) body = `again: for (;;) { ${body} }`;
    if (hasReturn(source))
      body = `try { ${body} } catch (error) { return $.returned(${id}, error); }`;
    return {
      type: expr.type,
      parameters: parameters.join(", "),
      body: frame.declarations + defaults + body,
    };
  }, recursive);

  const term: Term = {
    name,
    node,
    signature,
    isImplicit: hasModifier(node, "Implicit"),
    result: () =>
      declared() ??
      (node.type.startsWith("Decl") ? named("Unit") : typed().type),
    emit(use) {
      const call = emit(use);
      const { method } = use.context;
      const isOwn =
        !use.receiver ||
        (use.receiver.code === outer.owner?.self.code &&
          (outer.owner.isObject ||
            ["Private", "Final", "tailrec"].some((mod) =>
              hasModifier(node, mod),
            )));
      if (
        method?.term !== term ||
        method.frame !== use.context.frame ||
        !isOwn ||
        use.args.some(({ code }) => code === "undefined")
      )
        return call;
      const jump = `{ [${method.parameters.join(", ")}] = [${use.args.map(({ code }) => code).join(", ")}]; continue again; }`;
      return {
        ...call,
        statements: (finish) =>
          finish.returnsFrom === term ? jump : finish(call.code),
      };
    },
  };
  return { term, compiled: typed };
}

const hasReturn = (node: Node): boolean =>
  descendants(node).some(({ type }) => type === "Term.Return");
