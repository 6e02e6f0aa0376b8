import { KeyIndex } from "../../../engine/collections/key-index";
import { portable } from "../../../engine/serializer/portable";
import type { Pair } from "../../../engine/values/value";

/** The Map that an action gives. Unlike JavaScript's own, it finds a tuple or an object by value. */
export class ResultMap extends Map<unknown, unknown> {
  readonly #known = new KeyIndex();

  constructor(entries: Pair[] = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  override get(key: unknown): unknown {
    return super.get(this.#stored(key));
  }

  override has(key: unknown): boolean {
    return super.has(this.#stored(key));
  }

  override set(key: unknown, value: unknown): this {
    return super.set(this.#known.keys[this.#known.add(key)], value);
  }

  override delete(key: unknown): boolean {
    return super.delete(this.#stored(key));
  }

  #stored(key: unknown): unknown {
    const entry = this.#known.find(key);
    return entry === undefined ? key : this.#known.keys[entry];
  }
}
// Equality and printing go by the name of a value's class.
Object.defineProperty(portable("typescript.ResultMap", ResultMap), "name", {
  value: "Map",
});
