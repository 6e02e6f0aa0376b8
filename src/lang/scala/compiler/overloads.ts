import type { Call } from "./calls";
import { typedNode, type Candidate, type Context, type Param } from "./context";
import { adapt, typeOf } from "./expressions";
import { functionParts, isFunctionLiteral } from "./functions";
import { meaningOf } from "./names";
import { conforms, widens } from "./subtyping";
import { CompileError, made, type Node } from "./syntax";
import { bind, isOpen, substitute, typeText, type Type } from "./types";

/** The arguments for each parameter, or what is wrong with them. */
export function matchArguments(
  params: Param[],
  nodes: Node[],
  mayTuple = false,
): Node[][] | string {
  if (
    mayTuple &&
    params.length === 1 &&
    !params[0].repeated &&
    nodes.length > 1
  )
    return [[made("Term.Tuple", nodes[0], { args: nodes })]];
  const matched = params.map((): Node[] => []);
  for (const [position, node] of nodes.entries()) {
    const byName =
      node.type === "Term.Assign"
        ? params.findIndex(({ name }) => name === node.lhs.value)
        : -1;
    const index =
      byName >= 0
        ? byName
        : params.at(-1)?.repeated
          ? Math.min(position, params.length - 1)
          : position;
    if (index >= params.length) return "too many arguments";
    matched[index].push(byName >= 0 ? node.rhs : node);
  }
  const absent = params.find(
    (param, i) =>
      matched[i].length === 0 && !param.hasDefault && !param.repeated,
  );
  return absent ? `not enough arguments: ${absent.name} is missing` : matched;
}

function firstParams({ term, bindings }: Candidate): Param[] | undefined {
  const { typeParams, lists } = term.signature();
  const open = new Map([...bindings, ...bind(typeParams, [])]);
  return lists
    .find((list) => !list.isImplicit)
    ?.params.map((param) => ({ ...param, type: substitute(param.type, open) }));
}

function isMethod(node: Node, context: Context): boolean {
  const meaning =
    node.type === "Term.Name" || node.qual?.type === "Term.Name"
      ? meaningOf(node, context)
      : undefined;
  return (
    Array.isArray(meaning) &&
    meaning.every((candidate) => firstParams(candidate)?.length)
  );
}

/** Chooses by the arguments' number and then by their types. Those it types stay typed in the call. */
export function chooseOverload(
  candidates: Candidate[],
  call: Call,
  hint: Type | undefined,
  context: Context,
): [Candidate, Call] {
  if (candidates.length === 1) return [candidates[0], call];
  const asArguments = functionParts(hint)?.params.map((type) =>
    typedNode({ code: "", type }, call.at),
  );
  const nodes = call.lists[0] ?? asArguments ?? [];
  const fitting = candidates.filter(
    (candidate) =>
      typeof matchArguments(firstParams(candidate) ?? [], nodes) !== "string",
  );
  if (fitting.length === 0)
    return [
      candidates.find(
        (candidate) => (firstParams(candidate)?.length ?? 1) === 1,
      ) ?? candidates[0],
      call,
    ];
  if (fitting.length === 1) return [fitting[0], call];

  const typeOnce = (node: Node): Node => {
    if (node.type === "Term.Assign")
      return { ...node, rhs: typeOnce(node.rhs) };
    return isFunctionLiteral(node) ||
      node.type === "Term.Repeated" ||
      isMethod(node, context)
      ? node
      : typedNode(typeOf(node, undefined, context), node);
  };
  const typed = nodes.map(typeOnce);
  const accepts = (node: Node, wanted: Type): boolean => {
    if (node.type !== "Typed")
      return (
        node.type === "Term.Repeated" ||
        !!functionParts(wanted) ||
        isOpen(wanted)
      );
    return conforms(
      adapt(typeOf(node, undefined, context), wanted, node, context).type,
      wanted,
    );
  };
  const acceptedBy = (test: typeof accepts): Candidate[] =>
    fitting.filter((candidate) => {
      const params = firstParams(candidate) ?? [];
      return (matchArguments(params, typed) as Node[][]).every((group, i) =>
        group.every((node) => test(node, params[i].type)),
      );
    });
  // Conversions count only if nothing fits without them, and so do a program's default arguments.
  const direct = acceptedBy((node, wanted) => {
    if (node.type !== "Typed") return accepts(node, wanted);
    const { type } = typeOf(node, undefined, context);
    return conforms(type, wanted) || widens(type, wanted);
  });
  const possible = direct.length > 0 ? direct : acceptedBy(accepts);
  const complete = possible.filter(
    (candidate) =>
      candidate.term.isLibrary ||
      (firstParams(candidate)?.length ?? 0) <= nodes.length,
  );
  const applicable = complete.length > 0 ? complete : possible;
  if (applicable.length === 0) {
    const types = typed.map((node) =>
      node.type === "Typed"
        ? typeText(typeOf(node, undefined, context).type)
        : "…",
    );
    throw new CompileError(
      call.at,
      `${fitting[0].term.name} cannot be applied to (${types.join(", ")})`,
    );
  }
  const isAsSpecific = (a: Candidate, b: Candidate): boolean =>
    (firstParams(a) ?? []).every(({ type }, i) => {
      const other = firstParams(b)?.[i]?.type;
      return !other || conforms(type, other) || widens(type, other);
    });
  const best =
    applicable.find((one) =>
      applicable.every((other) => isAsSpecific(one, other)),
    ) ?? applicable[0];
  return [
    best,
    call.lists.length > 0
      ? { ...call, lists: [typed, ...call.lists.slice(1)] }
      : call,
  ];
}
