import {
  asStatements,
  codes,
  nested,
  valueTerm,
  type Context,
  type Expr,
  type Finish,
  type LocalContext,
  type ParamList,
  type Signature,
  type Term,
  type Use,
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

/** What a member takes from the one that it overrides. */
export interface Inherited {
  result(): Type | undefined;
  /** The definitions of that name above it. */
  namesakes(): Node[];
}

const paramsOf = (node: Node): Node[] =>
  node.paramClauseGroups?.[0]?.paramClauses.flatMap(({ values }) => values) ??
  [];

function inheritDefaults(node: Node, namesakes: Node[]): void {
  const own = paramsOf(node);
  for (const theirs of namesakes
    .map(paramsOf)
    .filter(({ length }) => length === own.length))
    own.forEach((param, i) => (param.default ??= theirs[i].default));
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
  inherited?: Inherited,
): Definition {
  const name = node.name.value;
  const group = node.paramClauseGroups?.[0];
  const clauses = clausesOf(group?.tparamClause, group?.paramClauses ?? []);
  const context = nested(outer, { frame });
  const { params: typeParams, readBounds } = enterTypeParams(
    group?.tparamClause,
    context,
  );
  const signature = once((): Signature => {
    readBounds();
    inheritDefaults(node, inherited?.namesakes() ?? []);
    return { typeParams, lists: readLists(clauses, context) };
  });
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
      : typeOf(source, inherited?.result(), context);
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
      return isTailCandidate(term, use, outer)
        ? {
            ...call,
            statements: (finish) =>
              finish.returnsFrom === term ? jump(use) : finish(call.code),
          }
        : call;
    },
  };
  return { term, compiled: typed };
}

/** Whether a method calls itself, in a way that no subclass can override. In last place, that call is a loop. */
function isTailCandidate(
  term: Term,
  { receiver, args, context }: Use,
  { owner }: Context,
): boolean {
  const { method, frame } = context;
  if (
    method?.term !== term ||
    method.frame !== frame ||
    args.some(({ code }) => code === "undefined")
  )
    return false;
  const isFinal =
    owner?.isObject ||
    ["Private", "Final", "tailrec"].some((mod) => hasModifier(term.node!, mod));
  return !receiver || (receiver.code === owner?.self.code && isFinal);
}

const jump = ({ args, context }: Use): string =>
  `{ [${context.method!.parameters.join(", ")}] = [${codes(args)}]; continue again; }`;

const hasReturn = (node: Node): boolean =>
  descendants(node).some(({ type }) => type === "Term.Return");
