import { END, type Cursor } from "../../../engine/collections/cursor";
import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { Collection, each, type Items, type Source } from "./collection";
import type { Fn, Predicate } from "./functions";
import { like, rebuilt } from "./sequences";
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
    return ["Iterator", "An Iterator cannot travel. Call toList on it first."];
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

/** A collection that works out its elements anew each time they are wanted. */
export class View extends Collection {
  constructor(
    private readonly open: () => Source,
    readonly kind = "View",
  ) {
    super();
  }

  get items(): Items {
    return [...this];
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return each(this.open())[Symbol.iterator]();
  }

  like(items: unknown[]): Source {
    return new View(() => items);
  }

  override toString(): string {
    return `${this.kind}(<not computed>)`;
  }
}

/** What a guard in a `for` makes: the test runs just before the body, element by element. */
export class Guarded extends View {
  constructor(
    private readonly source: Source,
    keep: Predicate,
  ) {
    super(() => filtered(source, keep));
  }

  override like(items: unknown[]): Source {
    return like(this.source, items);
  }

  override rebuilt(items: unknown[]): Source {
    return rebuilt(this.source, items);
  }
}

export function* filtered(source: Source, keep: Predicate): Source {
  for (const item of each(source)) if (keep(item)) yield item;
}
