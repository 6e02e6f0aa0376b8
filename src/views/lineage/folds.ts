/**
 * Folds a long list of steps, each known by its place in the code.
 *
 * - A *loop* is three or more equal *rounds* in a row. Its first round is shown, and the rest folded.
 * - What is still too long has its middle folded.
 * - Opening a fold shows a *window* of its steps. Each loop has one, so the picture stays small
 *   however far it is paged through.
 */
export interface Fold {
  start: number;
  end: number;
  /** Absent unless it is part of a loop. Rounds count from 1. */
  rounds?: { first: number; last: number; length: number };
  /** The entry of `Windows` that opens it. */
  opening: [key: string, at: number];
}

export type Windows = ReadonlyMap<string, number>;
/** A step's index, or a stretch of them. */
export type Item = number | Fold;

const FEWEST_ROUNDS = 3;
const WINDOW_STEPS = 40;
/** How many later visits to a place are tried as the start of the second round. */
const PERIODS_TRIED = 64;
const HEAD = 50;
const TAIL = 10;

export function foldSteps(places: string[], windows: Windows): Item[] {
  const next = nextVisits(places);

  function foldLoops(start: number, end: number): Item[] {
    const items: Item[] = [];
    for (let at = start; at < end;) {
      const { length, rounds } = loopAt(places, next, at, end);
      if (rounds < FEWEST_ROUNDS) {
        items.push(at++);
        continue;
      }
      const from = at;
      const edge = (round: number) => from + round * length;
      const key = `loop ${from} ${length}`;
      const size = Math.ceil(WINDOW_STEPS / length);
      for (const part of paged(1, rounds, size, windows.get(key))) {
        if (typeof part === "number")
          items.push(...foldLoops(edge(part), edge(part + 1)));
        else
          items.push({
            start: edge(part.start),
            end: edge(part.end),
            rounds: { first: part.start + 1, last: part.end, length },
            opening: [key, part.opensAt],
          });
      }
      at = edge(rounds);
    }
    return items;
  }

  const items = foldLoops(0, places.length);
  if (items.length <= HEAD + WINDOW_STEPS + TAIL) return items;
  const startOf = (item: Item) =>
    typeof item === "number" ? item : item.start;
  const tail = items.length - TAIL;
  return [
    ...paged(HEAD, tail, WINDOW_STEPS, windows.get("middle")).map(
      (part): Item =>
        typeof part === "number"
          ? items[part]
          : {
              start: startOf(items[part.start]),
              end: startOf(items[part.end]),
              opening: ["middle", part.opensAt],
            },
    ),
    ...items.slice(tail),
  ];
}

type Part = number | { start: number; end: number; opensAt: number };

/** The first `head` of `count` things, a window of `size` if one is open, and the stretches between. */
function paged(head: number, count: number, size: number, at?: number): Part[] {
  const range = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, index) => from + index);
  const start = Math.min(at ?? head, count);
  const end = at === undefined ? head : Math.min(start + size, count);
  const earlier = Math.max(head, start - size);
  return [
    ...range(0, head),
    ...(start > head ? [{ start: head, end: start, opensAt: earlier }] : []),
    ...range(start, end),
    ...(end < count ? [{ start: end, end: count, opensAt: end }] : []),
  ];
}

/** For each step, the next one at the same place. */
function nextVisits(places: string[]): number[] {
  const seen = new Map<string, number>();
  const next = places.map(() => Infinity);
  for (let at = places.length - 1; at >= 0; at--) {
    next[at] = seen.get(places[at]) ?? Infinity;
    seen.set(places[at], at);
  }
  return next;
}

/** The loop from `start` that covers the most steps, so an outer one before an inner. */
function loopAt(
  places: string[],
  next: number[],
  start: number,
  end: number,
): { length: number; rounds: number } {
  let best = { length: 1, rounds: 1 };
  let second = next[start];
  for (let tried = 0; tried < PERIODS_TRIED && second < end; tried++) {
    const length = second - start;
    let at = second;
    while (at < end && places[at] === places[at - length]) at++;
    const rounds = Math.floor((at - start) / length);
    if (rounds >= FEWEST_ROUNDS && rounds * length > best.rounds * best.length)
      best = { length, rounds };
    second = next[second];
  }
  return best;
}
