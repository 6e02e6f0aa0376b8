import { portable } from "../../../engine/serializer/portable";
import { hashCode } from "../../../engine/values/hash";
import type { Pair } from "../../../engine/values/value";
import { show } from "./any";
import type { Collection, Source } from "./collection";
import { ScalaMap, ScalaSet } from "./keyed";
import { ArrayBacked } from "./sequences";
import { failure } from "./throwable";

// java.util's lists, maps and sets: Scala's own storage, with Java's order and text.

const bracketed = (self: Collection): string =>
  `[${self.items.map(show).join(", ")}]`;

export class JavaList extends ArrayBacked {
  constructor(items: Source = []) {
    super("ArrayList", [...items]);
  }
  override *[Symbol.iterator](): Iterator<unknown> {
    const { size } = this;
    for (let i = 0; i !== this.size; i++) {
      if (this.size !== size)
        throw failure("ConcurrentModificationException", null);
      yield this.array[i];
    }
  }
  override get isMutable(): boolean {
    return true;
  }
  override equals(other: unknown): boolean {
    return other instanceof JavaList && super.equals(other);
  }
  override hashCode(): number {
    return this.array.reduce(
      (hash: number, item) => (Math.imul(hash, 31) + hashCode(item)) | 0,
      1,
    );
  }
  override toString(): string {
    return bracketed(this);
  }
}

export class JavaSet extends ScalaSet {
  override toString(): string {
    return bracketed(this);
  }
}

export class JavaMap extends ScalaMap {
  override toString(): string {
    return `{${this.items.map((pair) => pair.map(show).join("=")).join(", ")}}`;
  }
}

export class Entry {
  constructor(
    readonly map: JavaMap,
    readonly pair: Pair,
  ) {}
  toString(): string {
    return this.pair.map(show).join("=");
  }
}
for (const [name, kind] of Object.entries({ JavaList, JavaSet, JavaMap }))
  portable(`scala.${name}`, kind);
