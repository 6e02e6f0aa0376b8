import type { Trace } from "./trace";

/** Works an answer out once for each trace, which never changes. */
export function perTrace<T>(make: (trace: Trace) => T): (trace: Trace) => T {
  const made = new WeakMap<Trace, T>();
  return (trace) => {
    if (!made.has(trace)) made.set(trace, make(trace));
    return made.get(trace)!;
  };
}
