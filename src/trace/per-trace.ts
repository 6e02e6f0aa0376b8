import type { Trace } from "./trace";

/** Works something out once for each trace. */
export function perTrace<T>(make: (trace: Trace) => T): (trace: Trace) => T {
  const made = new WeakMap<Trace, T>();
  return (trace) => {
    if (!made.has(trace)) made.set(trace, make(trace));
    return made.get(trace)!;
  };
}
