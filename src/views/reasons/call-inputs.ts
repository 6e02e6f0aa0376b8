import { relationsOf } from "../../trace/relations";
import type { RddRecord, Trace } from "../../trace/trace";

export interface CallInput {
  /** The RDD that the program gave to the call. */
  parent: number;
  /** The edge that tells most about it: the shuffle that it meets inside the call, or else its first. */
  rdd: number;
  dependency: number;
}

/** What a call's results read, seen from outside. For an action, what its own RDDs read. */
export function inputsOfCall(trace: Trace, call: number): CallInput[] {
  const { rddsOfCall, hidden } = relationsOf(trace);
  const made = rddsOfCall.get(call) ?? [];
  const results = made.filter(({ id }) => !hidden.has(id));
  const inputsOf = ({ id, dependencies }: RddRecord): CallInput[] =>
    dependencies.flatMap(({ parent, shuffle }, dependency) => {
      const own = { parent, rdd: id, dependency };
      if (trace.rdds[parent].call.id !== call) return own;
      return inputsOf(trace.rdds[parent]).map((further) =>
        shuffle ? { ...own, parent: further.parent } : further,
      );
    });
  return (results.at(0) ? [results[0]] : made.slice(-1)).flatMap(inputsOf);
}
