import { enterClasses, type UserClass } from "./classes";
import {
  asStatements,
  codes,
  DROP,
  valueTerm,
  type Context,
  type Term,
  type Use,
} from "./context";
import { echoedResult, echoedValue } from "./echoes";
import { typeOf } from "./expressions";
import { typeLiteral } from "./literals";
import { define, type Definition } from "./methods";
import { overridden, propertyOf } from "./overriding";
import { Frame, mark } from "./program";
import { hasModifier, isExpression, refusal, type Node } from "./syntax";
import { aliasOf, typeInside } from "./type-trees";
import { idOf, once, WILDCARD } from "./types";

const quoted = (text: string): string => JSON.stringify(text);

/**
 * The parts of a class's code, each made when it is first needed. Every member is a JavaScript
 * method. A val's reads a *field*, which another method, its *initializer*, gives a value.
 */
export class Members {
  readonly methods: (() => string)[] = [];
  /** The constructor's statements. */
  readonly steps: (() => string)[] = [];
  /** Entries for the fields' values before they are set. */
  readonly zeros: (() => string)[] = [];
  /** The field of each constructor parameter, in order. */
  readonly parameterFields: string[] = [];
  /** The fields that stay behind when an instance travels. */
  readonly transient = new Set<string>();
  /** The fields of a top-level object that no task can read. */
  readonly driverOnly = new Set<string>();
  readonly secondary: [Node, Context, Term][] = [];
  /** The frames that run only while an instance is being made. */
  private readonly constructing: Set<Frame>;
  private readonly className: string;

  constructor(
    private readonly owner: UserClass,
    entries: [Node, Context][],
  ) {
    this.constructing = new Set([owner.inside.frame]);
    this.className = owner.symbol.id;
    for (const clause of owner.clauses)
      for (const node of clause.values) this.enterParameter(node, !!clause.mod);
    enterClasses(entries, owner.members, () => owner.isShared, owner);
    for (const [node, context] of entries) this.enter(node, context);
  }

  private enter(node: Node, context: Context): void {
    const { owner } = this;
    switch (node.type) {
      case "Defn.Type":
        owner.members.types.set(node.name.value, aliasOf(node, context));
        return;
      case "Decl.Type":
        throw refusal(node, "An abstract type member");
      case "Ctor.Secondary":
        this.secondary.push([
          node,
          context,
          owner.addConstructor(node.paramClauses),
        ]);
        return;
      case "Decl.Def":
      case "Decl.Val":
      case "Decl.Var":
        this.define(node, context);
        return;
      case "Defn.Def": {
        const definition = this.define(node, context);
        this.addMethod(() => definition.term.property!(), definition);
        return;
      }
      case "Defn.Val":
      case "Defn.Var":
        return this.enterValue(node, context);
    }
    if (!isExpression(node)) return;
    this.steps.push(() => {
      const expr = typeOf(node, undefined, context);
      return asStatements(
        owner.isApp ? echoedResult(expr, node, context) : expr,
        DROP,
      );
    });
  }

  private enterParameter(node: Node, isImplicit: boolean): void {
    const { owner } = this;
    const field = this.fieldOf(node);
    const param = once(() =>
      owner.constructors[0]
        .signature()
        .lists.flatMap(({ params }) => params)
        .find(({ name }) => name === node.name.value)!,
    );
    const isMember =
      owner.isCase ||
      hasModifier(node, "ValParam") ||
      hasModifier(node, "VarParam");
    const term: Term = valueTerm(node.name.value, WILDCARD, "", {
      result: () => typeInside(param()),
      isImplicit,
      emit: (use) => {
        // A parameter that only the constructor uses is not a field on the JVM, so it does not travel.
        if (
          !this.constructing.has(use.context.frame) &&
          !hasModifier(node, "transient")
        )
          this.transient.delete(field);
        return callOf(term, use);
      },
    });
    this.add(term, node, !isMember);
    if (!isMember) this.transient.add(field);
    this.parameterFields.push(field);
    this.methods.push(() => {
      const unset = `$.zeroOf(${quoted(idOf(term.result()))})`;
      return `[${term.property!()}]() { return this[${quoted(field)}]${param().byName ? "()" : ` ?? ${unset}`}; }`;
    });
  }

  private enterValue(node: Node, context: Context): void {
    const { owner } = this;
    const frame = new Frame(context.program, owner.unit);
    const definition = this.define(node, context, frame);
    const { term } = definition;
    const field = quoted(this.fieldOf(node));
    const initializer = quoted(`first ${node.name.value} of ${owner.id}`);
    const isUnset = (node.rhs.body ?? node.rhs).type === "Term.Placeholder";
    if (!isUnset) this.addMethod(() => initializer, definition);
    if (hasModifier(node, "Lazy")) {
      this.methods.push(
        () =>
          `[${term.property!()}]() { return $.lazyField(this, ${field}, ${initializer}); }`,
      );
      return;
    }

    this.constructing.add(frame);
    if (owner.isShared) this.driverOnly.add(this.fieldOf(node));
    this.methods.push(() => {
      if (overridden(owner, term)) this.driverOnly.delete(this.fieldOf(node));
      return `[${term.property!()}]() { return this[${field}]; }`;
    });
    this.zeros.push(
      () => `[${field}]: $.zeroOf(${quoted(idOf(term.result()))})`,
    );
    if (isUnset) return;
    this.steps.push(() => {
      const value = {
        code: `$.named(${quoted(node.name.value)}, this[${initializer}]())`,
        type: term.result(),
      };
      return `this[${field}] = ${owner.isApp ? echoedValue(value, node, context) : value.code};`;
    });
  }

  private define(
    node: Node,
    context: Context,
    frame = new Frame(context.program, this.owner.unit),
  ): Definition {
    const emit: Term["emit"] = (use) => {
      if (!this.constructing.has(use.context.frame))
        this.driverOnly.delete(this.fieldOf(node));
      // scalac puts a constant's value where it is used, so that does not set its object up.
      const isConstant =
        hasModifier(node, "Final") &&
        node.type === "Defn.Val" &&
        !node.decltpe &&
        node.rhs.type.startsWith("Lit.");
      return isConstant && use.receiver!.isStable
        ? typeLiteral(node.rhs)
        : callOf(definition.term, use);
    };
    const definition: Definition = define(node, context, frame, emit, {
      result: () => overridden(this.owner, definition.term)?.result(),
      namesakes: () =>
        this.owner.ancestors
          .flatMap(
            ({ symbol }) =>
              symbol.user?.members.terms.get(node.name.value) ?? [],
          )
          .flatMap((term) => term.node ?? []),
    });
    this.add(definition.term, node, hasModifier(node, "Private"));
    return definition;
  }

  private add(term: Term, node: Node, isPrivate: boolean): void {
    const { owner } = this;
    const field = this.fieldOf(node);
    term.property = once(() => propertyOf(owner, term, isPrivate));
    owner.members.add(term);
    if (hasModifier(node, "transient")) this.transient.add(field);
    if (!node.type.endsWith("Var") && !hasModifier(node, "VarParam")) return;

    const setter = (): string => `[${term.property!()} + "="]`;
    term.assign = (receiver, code) => `${receiver!.code}${setter()}(${code})`;
    if (node.type === "Decl.Var") return;
    this.methods.push(() => `${setter()}: $.setter(${quoted(field)})`);
  }

  private addMethod(key: () => string, { compiled }: Definition): void {
    const { owner } = this;
    this.methods.push(
      () =>
        `[${key()}](${compiled().parameters}) { ${owner.selfDeclaration}${owner.unit.restore}${compiled().body} }`,
    );
  }

  private fieldOf({ name }: Node): string {
    return `${name.value} of ${this.className}`;
  }
}

function callOf(term: Term, { receiver, args, at }: Use): { code: string } {
  return {
    code: `${receiver!.code}${mark(at)}[${term.property!()}](${codes(args)})`,
  };
}
