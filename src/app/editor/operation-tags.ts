import { groups } from "d3-array";
import { callsOf, siteOf } from "../../trace/calls";
import { relationsOf } from "../../trace/relations";
import type { Call, Trace } from "../../trace/trace";
import { counted, methodOf } from "../../views/wording";

/** One place in the code, and every call that the run made from it. */
export interface Operation {
  call: Call;
  calls: number[];
  tags: Tag[];
}

export interface Tag {
  kind: "source" | "narrow" | "wide" | "job";
  text: string;
  /** The first call that it is true of. */
  call: number;
}

/** In the code's order, judged by the RDDs and jobs that each really made. */
export function operationsOf(trace: Trace): Operation[] {
  const calls = [...callsOf(trace).values()].sort(
    (a, b) => a.line - b.line || a.column - b.column || a.id - b.id,
  );
  return groups(calls, siteOf).map(([, made]) => ({
    call: made[0],
    calls: made.map(({ id }) => id),
    tags: [
      // In a loop, one place can be wide in the first round and narrow after.
      ...groups(
        made.flatMap((call) => dependencyTag(trace, call) ?? []),
        ({ kind }) => kind,
      ).map(([, [first]]) => first),
      ...jobTags(trace, made),
    ],
  }));
}

function dependencyTag(trace: Trace, { id }: Call): Tag | undefined {
  const { rddsOfCall, hidden } = relationsOf(trace);
  const made = rddsOfCall.get(id) ?? [];
  if (made.some((rdd) => rdd.dependencies.some(({ shuffle }) => shuffle)))
    return { kind: "wide", text: "wide", call: id };
  const result = made.find((rdd) => !hidden.has(rdd.id));
  if (!result) return undefined;
  if (made.every(({ dependencies }) => dependencies.length > 0))
    return { kind: "narrow", text: "narrow", call: id };
  const { partitions } = result;
  const text =
    partitions === undefined ? "source" : counted(partitions, "partition");
  return { kind: "source", text, call: id };
}

function jobTags(trace: Trace, calls: Call[]): Tag[] {
  const { jobsOfCall, rddsOfCall } = relationsOf(trace);
  const jobs = calls.flatMap(({ id }) => jobsOfCall.get(id) ?? []);
  const [first, last] = [jobs[0], jobs.at(-1)!];
  if (!first) {
    const [{ id }] = calls;
    return rddsOfCall.has(id)
      ? []
      : [{ kind: "job", text: "no job", call: id }];
  }
  const text =
    first === last
      ? `job ${first.id}`
      : last.id - first.id === jobs.length - 1
        ? `jobs ${first.id}–${last.id}`
        : counted(jobs.length, "job");
  return [{ kind: "job", text, call: first.call.id }];
}

/** The columns of a call's name in its line, from 1, the end excluded. */
export function nameColumns(line: string, call: Call): [number, number] {
  const rest = line.slice(call.column - 1);
  const name = methodOf(call);
  // A constructor's call starts at its `new` or its package.
  const lead = rest.startsWith(name) ? "" : /^(new\s+)?(\w+\.)*/.exec(rest)![0];
  if (rest.startsWith(name, lead.length)) {
    const start = call.column + lead.length;
    return [start, start + name.length];
  }
  // Scala's `for` calls `map` without naming it.
  const { length } = /^[\p{L}\p{N}_$]+/u.exec(rest)?.[0] ?? " ";
  return [call.column, call.column + length];
}
