import { portable, shippable } from "../../../engine/serializer/portable";
import type { Pair } from "../../../engine/values/value";
import { show } from "./any";
import {
  Collection,
  each,
  mapped,
  type Items,
  type Source,
} from "./collection";
import { itself, type Fn, type Predicate } from "./functions";
import { filtered } from "./iterator";
import type { ScalaMap } from "./keyed";
import { char } from "./numbers";
import type { Range } from "./ranges";
import { like, rebuilt, type Sequence } from "./sequences";

/** A collection that works out its elements anew each time they are wanted. */
export class View extends Collection {
  constructor(
    private readonly open: () => Source,
    readonly kind = "View",
  ) {
    super();
  }

  get items(): Items {
    return mapped(this, itself);
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return each(this.open())[Symbol.iterator]();
  }

  like(items: unknown[]): Source {
    return viewOf(items);
  }

  override toString(): string {
    return `${this.kind}(<not computed>)`;
  }
}
portable("scala.View", View);

const opening = shippable("scala.opening", (source: Source) => () => source);
export const viewOf = (source: Source): View => new View(opening(source));

/** A view of a sequence: it can find its size, and one element, without working out the others. */
export class SeqView extends View {
  constructor(
    kind: string,
    private readonly source: Source,
    private readonly indices: Range,
    private readonly transforms: Fn[] = [],
  ) {
    super(opening(indices), kind);
  }

  override get size(): number {
    return this.indices.size;
  }

  at(index: number): unknown {
    const position = this.indices.at(index);
    const item =
      typeof this.source === "string"
        ? char(this.source.charCodeAt(position))
        : (this.source as Sequence).at(position);
    return this.transforms.reduce((value, transform) => transform(value), item);
  }

  override *[Symbol.iterator](): Iterator<unknown> {
    for (let i = 0; i < this.size; i++) yield this.at(i);
  }

  map(transform: Fn): SeqView {
    return new SeqView(this.derivedKind, this.source, this.indices, [
      ...this.transforms,
      transform,
    ]);
  }

  /** The elements at the positions that `choose` picks from those it has now. */
  select(choose: (indices: Range) => Range): SeqView {
    return new SeqView(
      this.derivedKind,
      this.source,
      choose(this.indices),
      this.transforms,
    );
  }

  override toString(): string {
    return this.kind === "ArrayView"
      ? `ArrayView(${this.items.map(show).join(", ")})`
      : super.toString();
  }

  private get derivedKind(): string {
    return this.kind === "SeqView" ? "SeqView" : "IndexedSeqView";
  }
}
portable("scala.SeqView", SeqView);

/** What `mapValues` and `filterKeys` give. */
export class MapView extends View {
  constructor(
    private readonly source: ScalaMap | MapView,
    private readonly keepsKey: Predicate | null = null,
    private readonly transform: Fn | null = null,
  ) {
    super(opening(source), "MapView");
  }

  override *[Symbol.iterator](): Iterator<unknown> {
    for (const pair of this.source) {
      if (this.keepsKey?.((pair as Pair)[0]) !== false)
        yield this.transformed(pair as Pair);
    }
  }

  find(key: unknown): Pair | undefined {
    if (this.keepsKey?.(key) === false) return undefined;
    const pair =
      this.source instanceof MapView
        ? this.source.find(key)
        : this.source.table.find(key);
    return pair && this.transformed(pair);
  }

  override showItem(item: unknown): string {
    return (item as Pair).map(show).join(" -> ");
  }

  private transformed(pair: Pair): Pair {
    return this.transform ? [pair[0], this.transform(pair[1])] : pair;
  }
}
portable("scala.MapView", MapView);

/** What a guard in a `for` makes: the test runs just before the body, element by element. */
export class Guarded extends View {
  constructor(
    readonly source: Source,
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
