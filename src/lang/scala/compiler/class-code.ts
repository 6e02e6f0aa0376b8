import { applyCandidates } from "./calls";
import type { UserClass } from "./classes";
import { nested, type Context, type Term } from "./context";
import { typeOf } from "./expressions";
import { constructorsOf } from "./instances";
import { enterParams } from "./methods";
import { Frame } from "./program";
import { CompileError, hasModifier, made, type Node } from "./syntax";
import { baseTypes, type ClassType, type Type } from "./types";

function constructorCall(
  type: ClassType,
  init: Node,
  context: Context,
): string {
  const candidates = constructorsOf(type).map((candidate) => ({
    ...candidate,
    receiver: { code: "this", type },
  }));
  if (candidates.length === 0) return "";
  const lists = init.argClauses?.map(({ values }) => values) ?? [];
  const { code } = applyCandidates(
    candidates,
    { lists: lists.length > 0 ? lists : [[]], at: init },
    type,
    context,
  );
  return type.symbol.user ? `${code};` : `$.adopt(this, ${code});`;
}

function primaryConstructor(owner: UserClass): string {
  const {
    node,
    body,
    inside: { frame },
  } = owner;
  const context = nested(owner.header, { frame });
  const { parameters, defaults } = enterParams(
    owner.clauses,
    owner.constructors[0]
      .signature()
      .lists.slice(-owner.clauses.length || Infinity),
    context,
  );
  const fields = parameters.map(
    (code, i) => `this[${JSON.stringify(body.parameterFields[i])}] = ${code};`,
  );
  const [init] = owner.inits;
  const first = init && owner.symbol.parents().at(-owner.inits.length)!;
  const isTrait = ({ symbol }: ClassType): boolean =>
    symbol.user?.node.type === "Defn.Trait";
  const superclass = first && !isTrait(first) ? first : undefined;
  // The superclass sets up its own traits; the rest follow it, the most basic first.
  const done = superclass
    ? baseTypes(superclass).map(({ symbol }) => symbol)
    : [];
  const others = owner.ancestors
    .filter(({ symbol }) => symbol.user && !done.includes(symbol))
    .reverse();
  const parents =
    node.type === "Defn.Trait"
      ? []
      : [
          superclass ? constructorCall(superclass, init, context) : "",
          ...others.map((type) =>
            constructorCall(type, made("Init", node), context),
          ),
        ];
  const steps = [
    ...fields,
    ...parents,
    ...body.steps.map((step) => step()),
  ].join("\n");
  return initMethod(
    owner,
    0,
    parameters,
    frame.declarations + defaults + steps,
  );
}

function initMethod(
  owner: UserClass,
  index: number,
  parameters: string[],
  body: string,
): string {
  return `init${owner.id}_${index}(${owner.unit.captured}${parameters.join(", ")}) { ${owner.selfDeclaration}${owner.unit.keep}${body} return this; }`;
}

/** The names of the members that a class of this type has yet to define. */
export function abstractMembers(type: Type): string[] {
  const bases = baseTypes(type).map(({ symbol }) => symbol);
  const terms = bases.flatMap(({ user }) =>
    [...(user?.members.terms.values() ?? [])].flat(),
  );
  const isAbstract = ({ node }: Term): boolean =>
    !!node?.type.startsWith("Decl");
  const wanted = [
    ...terms.filter(isAbstract).map(({ name }) => name),
    ...(bases.find(({ entry }) => entry?.abstract)?.entry?.abstract ?? []),
  ];
  return wanted.filter(
    (name) => !terms.some((term) => term.name === name && !isAbstract(term)),
  );
}

function checkComplete({ node, self }: UserClass): void {
  if (node.type === "Defn.Trait" || hasModifier(node, "Abstract")) return;
  const [absent] = abstractMembers(self.type);
  if (absent)
    throw new CompileError(
      node.name,
      `${node.name.value} needs to define ${absent}`,
    );
}

export function writeClass(owner: UserClass): void {
  const { body, id } = owner;
  checkComplete(owner);
  const secondary = body.secondary.map(([source, outer, term], index) => {
    const context = nested(outer, {
      frame: new Frame(outer.program, owner.unit),
    });
    const { parameters, defaults } = enterParams(
      source.paramClauses,
      term.signature().lists,
      context,
    );
    const first = constructorCall(
      owner.self.type as ClassType,
      source.body.init,
      context,
    );
    const rest = typeOf(
      made("Term.Block", source, { stats: source.body.stats }),
      undefined,
      context,
    ).code;
    return initMethod(
      owner,
      index + 1,
      parameters,
      `${context.frame.declarations}${defaults}${first} ${rest};`,
    );
  });
  const methods = [
    primaryConstructor(owner),
    ...secondary,
    ...body.methods.map((method) => method()),
    ...body.zeros.map((zero) => zero()),
  ];
  // Which fields travel is known only when all the code that reads them has been compiled.
  const describe = (): string =>
    JSON.stringify({
      id,
      name: owner.symbol.id,
      isCase: owner.isCase,
      jvmName: owner.jvmName,
      isStatic: owner.isShared,
      ancestors: owner.ancestors.map(
        ({ symbol }) => symbol.user?.id ?? symbol.id,
      ),
      fields: body.parameterFields.slice(0, owner.clauses[0]?.values.length),
      transient: [...body.transient],
      driverOnly: [...body.driverOnly],
    });
  owner.outer.program.finishing.push(() => {
    owner.unit.code = `var C${id}; $.define(${describe()}, () => ({\n${methods.join(",\n")} }), (made) => (C${id} = made));`;
  });
}
