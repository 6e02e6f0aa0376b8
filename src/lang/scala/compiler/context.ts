import type { UserClass } from "./classes";
import type { Frame, Program } from "./program";
import type { Node } from "./syntax";
import type { Bindings, Type, TypeParam } from "./types";

/**
 * The compiler types and translates in one pass, from a `Node` to an `Expr`.
 *
 * - A *term* is whatever a name can call or read. A value is a term with no parameter lists.
 * - A *candidate* is a term as one use sees it: with its receiver, and its class's type arguments.
 * - A *hint* is the type wanted of an expression. It guides inference and widens numbers.
 */
export interface Context {
  program: Program;
  scope: Scope;
  frame: Frame;
  owner?: UserClass;
  method?: {
    id: number;
    frame: Frame;
    result?: Type;
    term: Term;
    parameters: string[];
  };
}

/** Makes a statement of an expression's value: returns it, or drops it. */
export type Finish = ((code: string) => string) & { returnsFrom?: Term };

export interface Expr {
  code: string;
  type: Type;
  /** A boxed number's plain value, where that is cheaper than unboxing `code`. */
  raw?: string;
  /** A primitive that a Java method may have given as null, before `code` turns that into zero. */
  nullable?: string;
  /** The same as statements, where loops and returns need no wrapping. */
  statements?: (finish: Finish) => string;
  /** It is a function whose body returns from the method around it. */
  leavesMethod?: boolean;
  /** Reading it has no effect. */
  isStable?: boolean;
  /** The call that gave it, for the line of a call on it. */
  point?: Node;
}

export interface Param {
  name: string;
  type: Type;
  byName?: boolean;
  repeated?: boolean;
  hasDefault?: boolean;
}
export interface ParamList {
  params: Param[];
  isImplicit?: boolean;
  isHidden?: boolean;
}
export interface Signature {
  typeParams: TypeParam[];
  lists: ParamList[];
}

export interface Use {
  receiver?: Expr;
  args: Expr[];
  type: Type;
  at: Node;
  context: Context;
}

export interface Term {
  name: string;
  signature(): Signature;
  result(): Type;
  emit(use: Use): Omit<Expr, "type">;
  assign?(receiver: Expr | undefined, code: string): string;
  isImplicit?: boolean;
  isLibrary?: boolean;
  /** A member's name in JavaScript. */
  property?: () => string;
  node?: Node;
}

export interface Candidate {
  term: Term;
  receiver?: Expr;
  bindings: Bindings;
}
/** A package's meaning is its path. */
export type Meaning = Candidate[] | string;
export interface TypeName {
  params: TypeParam[];
  type(): Type;
}

export interface Scope {
  outer?: Scope;
  term(name: string): Meaning | undefined;
  type(name: string, at: Node): TypeName | undefined;
  names(): string[];
  implicits(): Candidate[];
}

export class LocalScope implements Scope {
  readonly terms = new Map<string, Term[]>();
  readonly types = new Map<string, TypeName>();
  private readonly implicitTerms: Term[] = [];

  constructor(readonly outer?: Scope) {}

  add(term: Term): void {
    if (term.isImplicit) this.implicitTerms.push(term);
    this.terms.set(term.name, [...(this.terms.get(term.name) ?? []), term]);
  }

  term(name: string): Candidate[] | undefined {
    return this.terms.get(name)?.map((term) => ({ term, bindings: new Map() }));
  }

  type(name: string): TypeName | undefined {
    return this.types.get(name);
  }

  names(): string[] {
    return [...this.terms.keys(), ...this.types.keys()];
  }

  implicits(): Candidate[] {
    return this.implicitTerms.map((term) => ({ term, bindings: new Map() }));
  }
}

export type LocalContext = Context & { scope: LocalScope };

export function nested(
  context: Context,
  changes: Partial<Context> = {},
): LocalContext {
  return { ...context, ...changes, scope: new LocalScope(context.scope) };
}

/** The innermost first. */
export function scopesOf(context: Context): Scope[] {
  const scopes: Scope[] = [];
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.outer)
    scopes.push(scope);
  return scopes;
}

const NO_PARAMETERS: Signature = { typeParams: [], lists: [] };

export function valueTerm(
  name: string,
  type: Type,
  code: string,
  extras: Partial<Term> = {},
): Term {
  return {
    name,
    signature: () => NO_PARAMETERS,
    result: () => type,
    emit: () => ({ code, isStable: !extras.assign }),
    ...extras,
  };
}

/** The value where any object will do, and so where a null is not unboxed. */
export const asReference = (expr: Expr): Expr =>
  expr.nullable ? { code: expr.nullable, type: expr.type } : expr;
export const asStatements = (expr: Expr, finish: Finish): string =>
  expr.statements?.(finish) ?? finish(expr.code);
export const DROP: Finish = (code) => `${code};`;
export const RETURN: Finish = (code) => `return ${code};`;
export const codes = (exprs: Expr[]): string =>
  exprs.map(({ code }) => code).join(", ");
/** The expression, once the code in `setup` has run. */
export const after = (setup: string[], expr: Expr): Expr =>
  setup.length > 0
    ? { code: `(${setup.join(", ")}, ${expr.code})`, type: expr.type }
    : expr;
/** An expression that is typed already, to stand in a tree. */
export const typedNode = (typed: Expr, at: Node): Node =>
  ({ type: "Typed", pos: at.pos, typed }) as unknown as Node;
