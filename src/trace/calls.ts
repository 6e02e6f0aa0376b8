import type { Call, Trace } from "./trace";

/** Every call that made an RDD or ran a job, by id. */
export function callsOf({ rdds, actions, jobs }: Trace): Map<number, Call> {
  return new Map(
    [...rdds, ...actions, ...jobs].map(({ call }) => [call.id, call]),
  );
}
