import type { Trace } from "./trace";

export type LineTag = "narrow" | "wide" | "action";

/** What each line did, judged by the RDDs and jobs that it really made. A shuffle outranks the rest. */
export function lineTags({ rdds, actions }: Trace): Map<number, LineTag> {
  const tags = new Map<number, LineTag>();
  const sources = new Set(
    rdds
      .filter((rdd) => rdd.dependencies.length === 0)
      .map((rdd) => rdd.call.id),
  );
  for (const { call } of rdds)
    if (!sources.has(call.id)) tags.set(call.line, "narrow");
  for (const { call } of actions) tags.set(call.line, "action");
  for (const { call, dependencies } of rdds) {
    if (dependencies.some(({ shuffle }) => shuffle))
      tags.set(call.line, "wide");
  }
  return tags;
}
