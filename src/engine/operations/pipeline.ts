import {
  ArrayCursor,
  cursorOf,
  END,
  type Cursor,
  type End,
} from "../collections/cursor";
import { EngineError } from "../errors";
import type { Origin, Recorder } from "../executor/recorder";
import { preview } from "../values/text";

// The steps that a task's elements are pulled through, one element at a time.

export type ElementFunction<R = unknown> = (element: unknown) => R;

export class MapCursor implements Cursor {
  constructor(
    private readonly input: Cursor,
    private readonly transform: ElementFunction,
  ) {}

  next(): unknown | End {
    const { transform } = this;
    const element = this.input.next();
    return element === END ? END : transform(element);
  }
}

export class FilterCursor implements Cursor {
  constructor(
    private readonly input: Cursor,
    private readonly keep: ElementFunction,
  ) {}

  next(): unknown | End {
    const { input, keep } = this;
    for (;;) {
      const element = input.next();
      if (element === END || keep(element)) return element;
    }
  }
}

export class FlatMapCursor implements Cursor {
  private current: Cursor = new ArrayCursor([]);
  private origin: Origin | undefined;

  constructor(
    private readonly input: Cursor,
    private readonly expand: ElementFunction<Cursor>,
    private readonly recorder: Recorder,
  ) {}

  next(): unknown | End {
    for (;;) {
      const made = this.current.next();
      if (made !== END) {
        this.recorder.origin = this.origin;
        return made;
      }
      const element = this.input.next();
      if (element === END) return END;
      this.origin = this.recorder.origin;
      this.current = this.expand(element);
    }
  }
}

/** The elements that a function passed to `operation` returned. */
export function returnedElements(returned: unknown, operation: string): Cursor {
  const iterable = returned as Partial<Iterable<unknown>> | null | undefined;
  if (typeof iterable?.[Symbol.iterator] === "function") {
    return cursorOf(iterable as Iterable<unknown>);
  }
  throw new EngineError(
    "TypeError",
    `The function given to ${operation} must return an array or another iterable, but it returned ${preview(returned)}.`,
  );
}

/** Each element as many times as `copies` says. */
export function repeating(
  input: Cursor,
  recorder: Recorder,
  copies: ElementFunction<number>,
): Cursor {
  const repeat = (element: unknown): Cursor => {
    let left = copies(element);
    return { next: () => (left-- > 0 ? element : END) };
  };
  return new FlatMapCursor(input, repeat, recorder);
}
