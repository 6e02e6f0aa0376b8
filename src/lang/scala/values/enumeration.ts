import { portable, Serializable } from "../../../engine/serializer/portable";
import { classNameOf } from "./any";
import type { Source } from "./collection";
import { HashTable } from "./hash-table";
import { ScalaSet, setOf } from "./keyed";
import { NATURAL } from "./ordering";
import { failure } from "./throwable";

/** One value of an Enumeration. A copy that has travelled equals the original. */
export class EnumerationValue extends Serializable {
  /** Without a name of its own, it takes that of the val that holds it. */
  constructor(
    private readonly owner: string,
    readonly id: number,
    public name?: string,
  ) {
    super();
  }

  get jvmClass(): string {
    return "scala.Enumeration$Val";
  }

  equals(other: unknown): boolean {
    return (
      other instanceof EnumerationValue &&
      other.owner === this.owner &&
      other.id === this.id
    );
  }

  hashCode(): number {
    return this.id;
  }

  compareTo(other: EnumerationValue): number {
    return Math.sign(this.id - other.id);
  }

  override toString(): string {
    return this.name ?? `<Invalid enum: no field for #${this.id}>`;
  }
}
portable("scala.EnumerationValue", EnumerationValue);

/** What a program's enumerations extend. Its constructor is the library's `new`. */
export class Enumeration extends Serializable {
  declare members: EnumerationValue[];
  declare nextId: number;

  add(id = this.nextId, name?: string): EnumerationValue {
    if (this.members.some((other) => other.id === id))
      throw failure("AssertionError", `assertion failed: Duplicate id: ${id}`);
    const value = new EnumerationValue(classNameOf(this), id, name);
    this.members.push(value);
    this.nextId = id + 1;
    return value;
  }

  override toString(): string {
    return this.constructor.name.replace(/\$$/, "");
  }
}

export class ValueSet extends ScalaSet {
  constructor(owner: string, values: Source) {
    super(owner, new HashTable(NATURAL));
    this.addAll(values);
  }

  override get kind(): string {
    return `${this.family}.ValueSet`;
  }

  override like(items: unknown[]): ValueSet {
    return new ValueSet(this.family, items);
  }

  override copy(): this {
    return this.like([...this]) as this;
  }

  override rebuilt(items: unknown[]): ScalaSet {
    return setOf(items);
  }
}
portable("scala.ValueSet", ValueSet);
