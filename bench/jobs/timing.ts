export interface Timing {
  ms: number;
  /** The result, which all peers must agree on. */
  printed: string;
}

export function median<T extends Timing>(timings: T[]): T {
  checkEqual(timings);
  return timings.toSorted((a, b) => a.ms - b.ms)[timings.length >> 1];
}

export function checkEqual(timings: Timing[]): void {
  const results = new Set(timings.map(({ printed }) => printed));
  if (results.size !== 1)
    throw new Error(`The results differ: ${[...results].join(" against ")}`);
}

export async function medianOf<T extends Timing>(
  runs: number,
  measure: () => T | Promise<T>,
): Promise<T> {
  const timings: T[] = [];
  while (timings.length < runs) timings.push(await measure());
  return median(timings);
}
