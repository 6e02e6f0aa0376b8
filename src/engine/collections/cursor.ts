export const END: unique symbol = Symbol("end");
export type End = typeof END;

/**
 * A lazy stream of elements, pulled one at a time. Unlike a JavaScript iterator,
 * it allocates nothing for a step. After the last element it keeps returning END.
 */
export interface Cursor<T = unknown> {
  next(): T | End;
}

export class ArrayCursor<T> implements Cursor<T> {
  private index = 0;

  constructor(private readonly items: readonly T[]) {}

  next(): T | End {
    return this.index < this.items.length ? this.items[this.index++] : END;
  }
}

export function cursorOf<T>(items: Iterable<T>): Cursor<T> {
  if (Array.isArray(items)) return new ArrayCursor<T>(items);
  const iterator = items[Symbol.iterator]();
  return {
    next() {
      const step = iterator.next();
      return step.done ? END : step.value;
    },
  };
}

/** Opens each part only when the one before it has ended. */
export function concatenate<P, T>(
  parts: readonly P[],
  open: (part: P) => Cursor<T>,
): Cursor<T> {
  let opened = 0;
  let current: Cursor<T> = new ArrayCursor([]);
  return {
    next() {
      for (;;) {
        const value = current.next();
        if (value !== END || opened === parts.length) return value;
        current = open(parts[opened++]);
      }
    },
  };
}

export function forEach<T>(cursor: Cursor<T>, visit: (value: T) => void): void {
  for (let value = cursor.next(); value !== END; value = cursor.next())
    visit(value);
}

export function* iterate<T>(cursor: Cursor<T>): Generator<T, void> {
  for (let value = cursor.next(); value !== END; value = cursor.next())
    yield value;
}
