import { portable, Serializable } from "../../../engine/serializer/portable";
import { hashCode, productHash } from "../../../engine/values/hash";
import { compare, same, show } from "./any";

export type WrapperKind =
  "Some" | "None" | "Left" | "Right" | "Success" | "Failure";

/** The library's case classes of at most one field: an Option, an Either or a Try. */
export class Wrapper<T = unknown> extends Serializable {
  constructor(
    readonly kind: WrapperKind,
    readonly value: T,
  ) {
    super();
  }

  /** Whether `map` applies to it. */
  get isFull(): boolean {
    const { kind } = this;
    return kind === "Some" || kind === "Right" || kind === "Success";
  }

  get jvmClass(): string {
    if (this.kind === "None") return "scala.None$";
    return this.kind === "Some" ? "scala.Some" : `scala.util.${this.kind}`;
  }

  [Symbol.iterator](): Iterator<T> {
    return (this.isFull ? [this.value] : []).values();
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Wrapper &&
      other.kind === this.kind &&
      same(this.value, other.value)
    );
  }

  hashCode(): number {
    if (this.kind === "None") return hashCode("None");
    return productHash(this.kind, [this.value]);
  }

  compareTo(other: Wrapper): number {
    if (this.isFull && other.isFull) return compare(this.value, other.value);
    return Number(this.isFull) - Number(other.isFull);
  }

  override toString(): string {
    return this.kind === "None" ? "None" : `${this.kind}(${show(this.value)})`;
  }
}
portable("scala.Wrapper", Wrapper);

export const NONE: Wrapper = portable("scala.None", new Wrapper("None", null));

export function some(value: unknown): Wrapper {
  return new Wrapper("Some", value);
}

export function optionIf(present: boolean, value: () => unknown): Wrapper {
  return present ? some(value()) : NONE;
}

export function optionOf(value: unknown): Wrapper {
  return value == null ? NONE : some(value);
}

export const left = (value: unknown): Wrapper => new Wrapper("Left", value);
export const right = (value: unknown): Wrapper => new Wrapper("Right", value);
export const success = (value: unknown): Wrapper =>
  new Wrapper("Success", value);
export const failed = (error: unknown): Wrapper =>
  new Wrapper("Failure", error);
