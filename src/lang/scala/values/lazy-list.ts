import { checkLength } from "../../../engine/limits";
import { unsupported } from "../../../engine/errors";
import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { show } from "./any";
import { each, mapped, type Items, type Source } from "./collection";
import { itself } from "./functions";
import { Sequence } from "./sequences";
import { failure } from "./throwable";

/** The elements of a LazyList that have been worked out so far. Its tails share them. */
interface Memo {
  known: unknown[];
  rest: Iterator<unknown> | null;
}

/** A LazyList, or a Stream, which differs in working out its head at once. */
export class LazyList extends Sequence {
  private constructor(
    readonly kind: string,
    private readonly memo: Memo,
    private readonly offset: number,
  ) {
    super();
    if (kind === "Stream") this.has(0);
  }

  static of(kind: string, source: Source): LazyList {
    return new LazyList(
      kind,
      { known: [], rest: each(source)[Symbol.iterator]() },
      0,
    );
  }

  get [STAYS_PUT](): never {
    throw unsupported(
      `Sending a ${this.kind} to or from a task is not supported.`,
      "Call toList on it first.",
    );
  }

  get items(): Items {
    return mapped(this, itself);
  }

  get tail(): LazyList {
    return new LazyList(this.kind, this.memo, this.offset + 1);
  }

  has(index: number): boolean {
    const { memo } = this;
    while (memo.rest && memo.known.length <= this.offset + index) {
      const step = memo.rest.next();
      if (step.done) memo.rest = null;
      else checkLength(memo.known.push(step.value));
    }
    return index >= 0 && this.offset + index < memo.known.length;
  }

  override at(index: number): unknown {
    if (!this.has(index))
      throw failure("IndexOutOfBoundsException", String(index));
    return this.memo.known[this.offset + index];
  }

  override *[Symbol.iterator](): Iterator<unknown> {
    for (let i = 0; this.has(i); i++) yield this.at(i);
  }

  like(items: unknown[]): LazyList {
    return LazyList.of(this.kind, items);
  }

  override toString(): string {
    const texts = this.memo.known.slice(this.offset).map(show);
    return `${this.kind}(${[...texts, ...(this.memo.rest ? ["<not computed>"] : [])].join(", ")})`;
  }
}
