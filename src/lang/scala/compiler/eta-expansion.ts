import { applyCandidates, type Call } from "./calls";
import { typedNode, type Candidate, type Context, type Expr } from "./context";
import { check } from "./expressions";
import { functionParts, lambda } from "./functions";
import { named } from "./library-symbols";
import { isOpen, substitute, type Type } from "./types";

/** A method as a function. Its receiver is worked out once, outside the function. */
export function etaExpand(
  candidate: Candidate,
  call: Call,
  hint: Type | undefined,
  context: Context,
): Expr {
  const { term, receiver, bindings } = candidate;
  const held =
    receiver && !receiver.isStable ? context.frame.variable() : undefined;
  const target = held
    ? {
        ...candidate,
        receiver: { code: held.code, type: receiver!.type, isStable: true },
      }
    : candidate;
  const wanted = functionParts(hint);
  const { params } = term.signature().lists[call.lists.length];
  const types = (wanted?.params ?? params).map((_, i) => {
    const given = wanted?.params[i];
    return given && !isOpen(given)
      ? given
      : substitute(params[i]?.type ?? named("Any"), bindings);
  });
  const made = lambda(call.at, types, context, (args, inner) => {
    const lists = [...call.lists, args.map((arg) => typedNode(arg, call.at))];
    const result = applyCandidates(
      [target],
      { ...call, lists, asFunction: true },
      wanted?.result,
      inner,
    );
    return wanted
      ? check(typedNode(result, call.at), wanted.result, inner)
      : result;
  });
  return held
    ? {
        code: `(${held.define(receiver!.code)}, ${made.code})`,
        type: made.type,
      }
    : made;
}
