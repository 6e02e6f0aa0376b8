import { withContexts } from "./blocks";
import { addCaseMembers } from "./case-classes";
import { writeClass } from "./class-code";
import {
  codes,
  LocalScope,
  nested,
  valueTerm,
  type Context,
  type Expr,
  type Signature,
  type Term,
} from "./context";
import { openScope } from "./imports";
import { named } from "./library-symbols";
import { Members } from "./members";
import { clausesOf, readLists } from "./methods";
import { mark, type Unit } from "./program";
import { CompileError, hasModifier, made, refusal, type Node } from "./syntax";
import { enterTypeParams, readType } from "./type-trees";
import {
  baseType,
  baseTypes,
  bind,
  classType,
  isFunctionType,
  once,
  type ClassSymbol,
  type ClassType,
} from "./types";

/** A class, trait or object of the program's. In JavaScript it is `C<id>`, set up by an `init` method. */
export class UserClass {
  readonly unit: Unit;
  readonly id: number;
  readonly symbol: ClassSymbol;
  readonly self: Expr;
  readonly members = new LocalScope();
  readonly constructors: Term[] = [];
  readonly isObject: boolean;
  readonly clauses: Node[];
  /** Where its type parameters are in scope, and where its members are too. */
  readonly header: Context;
  readonly inside: Context;
  readonly body: Members;
  companion?: Term;
  /** For a companion object, the case class that it takes apart. */
  caseClass?: UserClass;

  constructor(
    readonly node: Node,
    readonly outer: Context,
    readonly isStatic: boolean,
  ) {
    const frame = outer.program.newFrame();
    const header = (this.header = nested(outer));
    const { params, readBounds } = enterTypeParams(node.tparamClause, header);
    this.unit = frame.unit;
    this.id = frame.unit.id;
    this.isObject = node.type === "Defn.Object";
    Object.assign(this.unit, { definition: node, isRoot: this.isShared });
    this.clauses = clausesOf(node.tparamClause, node.ctor?.paramClauses ?? []);
    const cyclic = (): never => {
      throw new CompileError(node, `${node.name.value} extends itself`);
    };
    this.symbol = {
      id: node.name.value + (this.isObject ? "$" : ""),
      params,
      user: this,
      parents: once(() => this.readParents(), cyclic),
      names: () => [...this.members.terms.keys()],
      declared: (name, self) =>
        (this.members.terms.get(name) ?? []).map((term) => ({
          term,
          bindings: bind(params, self.args),
        })),
    };
    const code =
      this.isObject && isStatic
        ? `$.module(C${this.id})`
        : frame.parameter("this").code;
    this.self = { code, type: classType(this.symbol), isStable: true };
    const selfType = node.templ.body.selfOpt?.decltpe;
    const required = selfType
      ? openScope(header.scope, () => ({
          ...this.self,
          type: readType(selfType, header),
        }))
      : header.scope;
    this.inside = {
      ...header,
      frame,
      owner: this,
      method: undefined,
      scope: openScope(required, () => this.self),
    };
    this.addConstructor(this.clauses, readBounds);
    this.body = new Members(
      this,
      withContexts(node.templ.body.stats, this.inside).entries,
    );
    outer.program.pending.push(() => writeClass(this));
  }

  get isAnonymous(): boolean {
    return this.node.name.value === "$anon";
  }

  get isCase(): boolean {
    return hasModifier(this.node, "Case");
  }

  /** As scalac names it, but for the numbers that tell local classes of one name apart. */
  get jvmName(): string {
    const { owner, program, frame } = this.outer;
    const name = this.node.name.value;
    const suffix = this.isObject ? "$" : "";
    if (!owner) return program.home + name + suffix;
    const isMember = frame === owner.inside.frame && !this.isAnonymous;
    return `${owner.jvmName.replace(/\$$/, "")}$${name}${isMember ? "" : "$1"}${suffix}`;
  }

  /** Every process has this one instance of it. */
  get isShared(): boolean {
    return this.isObject && this.isStatic;
  }

  /** What each of its methods starts with, so that lambdas can capture `this`. */
  get selfDeclaration(): string {
    return this.isShared ? "" : `const ${this.self.code} = this; `;
  }

  /** The values that its body defines are shown beside their lines. */
  get isApp(): boolean {
    return baseType(this.self.type, "App") !== undefined;
  }

  get ancestors(): ClassType[] {
    return baseTypes(this.self.type).slice(1);
  }

  addConstructor(clauses: Node[], prepare?: () => void): Term {
    const property = `init${this.id}_${this.constructors.length}`;
    const signature = once((): Signature => {
      prepare?.();
      const lists = readLists(clauses, this.header);
      return {
        typeParams: this.symbol.params,
        lists:
          lists[0] && !lists[0].isImplicit ? lists : [{ params: [] }, ...lists],
      };
    });
    const term: Term = {
      name: this.node.name.value,
      signature,
      result: () => this.self.type,
      emit: ({ args, at, receiver }) => ({
        code: `${mark(at)}${receiver?.code === "this" ? "this" : `new C${this.id}()`}.${property}(${this.unit.captured}${codes(args)})`,
      }),
    };
    this.constructors.push(term);
    return term;
  }

  /** Its parents as written, but for function types: any object with an `apply` can stand for a function. */
  get inits(): Node[] {
    return this.node.templ.inits.filter(
      ({ tpe }) => !isFunctionType(readType(tpe, this.header)),
    );
  }

  private readParents(): ClassType[] {
    const parents = this.inits.map(({ tpe }) => {
      const type = readType(tpe, this.header);
      if (
        type.kind === "class" &&
        (type.symbol.user ?? type.symbol.entry?.base)
      ) {
        // Reading them now is what finds a class that extends itself.
        type.symbol.parents();
        return type;
      }
      throw refusal(tpe, `Extending ${this.outer.program.textOf(tpe)}`);
    });
    const isSerializable = this.isCase || this.caseClass;
    return [
      ...(this.isCase ? [named("Product")] : []),
      ...(isSerializable ? [named("Serializable")] : []),
      ...parents,
    ];
  }
}

/** Enters the classes and objects among some statements. Gives the code that makes local objects' cells. */
export function enterClasses(
  entries: [Node, Context][],
  scope: LocalScope,
  isStatic: (node: Node) => boolean,
  owner?: UserClass,
): string[] {
  const cells: string[] = [];
  const objects = new Map<string, UserClass>();
  const enterObject = (
    node: Node,
    context: Context,
    shared: boolean,
  ): UserClass => {
    const object = new UserClass(node, context, shared);
    const cell =
      shared || owner ? undefined : context.frame.variable(node.name.value);
    if (cell) cells.push(cell.define("{}"));
    const make = `() => new C${object.id}().init${object.id}_0(${object.unit.captured})`;
    const code = shared
      ? object.self.code
      : `$.force(${cell?.code ?? `${owner!.self.code}.object${object.id} ??= {}`}, ${make})`;
    scope.add(
      valueTerm(node.name.value, object.self.type, code, {
        isImplicit: hasModifier(node, "Implicit"),
      }),
    );
    objects.set(node.name.value, object);
    return object;
  };
  for (const [node, context] of entries)
    if (node.type === "Defn.Object") enterObject(node, context, isStatic(node));
  for (const [node, context] of entries.filter(
    ([{ type }]) => type === "Defn.Class" || type === "Defn.Trait",
  )) {
    const name = node.name.value;
    const defined = new UserClass(node, context, isStatic(node));
    const [primary] = defined.constructors;
    scope.types.set(name, {
      params: defined.symbol.params,
      type: () => defined.self.type,
    });
    if (hasModifier(node, "Implicit"))
      scope.add({ ...primary, isImplicit: true });
    if (defined.isCase) {
      const empty = made("Defn.Object", node, {
        name: node.name,
        mods: [made("Mod.Case", node)],
        templ: { inits: [], body: { stats: [] } },
      });
      addCaseMembers(
        defined,
        objects.get(name) ?? enterObject(empty, context, true),
      );
    }
    if (objects.has(name)) defined.companion = scope.terms.get(name)![0];
  }
  return cells;
}
