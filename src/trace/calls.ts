import type { Call, Trace } from "./trace";

/** Every call that made an RDD or ran a job, by id. */
export function callsOf({ rdds, actions, jobs }: Trace): Map<number, Call> {
  return new Map(
    [...rdds, ...actions, ...jobs].map(({ call }) => [call.id, call]),
  );
}

/** The same for every call that one place in the code makes, as in a loop. A log has no columns. */
export const siteOf = ({ line, column, method, file }: Call): string =>
  column > 0 ? `${line}:${column}` : `${file}:${line} ${method}`;
