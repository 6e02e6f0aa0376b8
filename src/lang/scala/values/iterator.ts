import { END, type Cursor } from "../../../engine/collections/cursor";
import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { each, type Source } from "./collection";
import type { Fn, Predicate } from "./functions";
import { noSuchElement } from "./throwable";

/** A program's own Iterators extend this too. */
export abstract class ScalaIterator {
  abstract hasNext(): boolean;
  abstract next(): unknown;

  [Symbol.iterator](): Iterator<unknown> {
    return {
      next: () =>
        this.hasNext()
          ? { done: false, value: this.next() }
          : { done: true, value: undefined },
    };
  }

  toString(): string {
    return "<iterator>";
  }
}

const UNREAD = Symbol("unread");

export class CursorIterator extends ScalaIterator {
  private ahead: unknown = UNREAD;

  constructor(private readonly cursor: Cursor) {
    super();
  }

  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      "Iterator",
      "Few of Scala's Iterators are Serializable, and none is here. Call toList on it first.",
    ];
  }

  hasNext(): boolean {
    if (this.ahead === UNREAD) this.ahead = this.cursor.next();
    return this.ahead !== END;
  }

  head(): unknown {
    if (!this.hasNext()) throw noSuchElement("next on empty iterator");
    return this.ahead;
  }

  next(): unknown {
    const item = this.head();
    this.ahead = UNREAD;
    return item;
  }
}

/** Asking whether there is more does not run the function. */
export class MappedIterator extends ScalaIterator {
  constructor(
    private readonly source: ScalaIterator,
    private readonly transform: Fn,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): unknown {
    return (0, this.transform)(this.source.next());
  }
}

export function iteratorOf(source: Source): ScalaIterator {
  return source instanceof ScalaIterator ? source : buffered(source);
}

export function buffered(source: Source): CursorIterator {
  const steps = each(source)[Symbol.iterator]();
  return new CursorIterator({
    next() {
      const step = steps.next();
      return step.done ? END : step.value;
    },
  });
}

export function* filtered(source: Source, keep: Predicate): Source {
  for (const item of each(source)) if (keep(item)) yield item;
}
