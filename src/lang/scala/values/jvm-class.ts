import { unsupported } from "../../../engine/errors";
import { portable, Serializable } from "../../../engine/serializer/portable";
import { hashCode } from "../../../engine/values/hash";
import { classNameOf, UNKNOWN_CLASS } from "./any";

/** By the letter that stands for each in the name of an array's class. */
export const PRIMITIVES: Record<string, string | undefined> = {
  I: "int",
  J: "long",
  D: "double",
  F: "float",
  Z: "boolean",
  C: "char",
  B: "byte",
  S: "short",
};

/** What `getClass` and `classOf` give. */
export class JvmClass extends Serializable {
  constructor(readonly name: string) {
    super();
  }

  static of(value: unknown): JvmClass {
    const name = classNameOf(value);
    if (name === UNKNOWN_CLASS)
      throw unsupported("getClass on this kind of value is not supported.");
    return new JvmClass(name);
  }

  get simpleName(): string {
    const { name } = this;
    if (name.startsWith("["))
      return `${PRIMITIVES[name[1]] ?? new JvmClass(name.replace(/^\[L?|;$/g, "")).simpleName}[]`;
    const last = name.slice(name.lastIndexOf(".") + 1);
    // In these, a dollar sign does not follow the name of an outer class.
    if (/^\$|\$sp$/.test(last)) return last;
    return /[^$]*(\$\d+)?\$?$/.exec(last)![0];
  }

  equals(other: unknown): boolean {
    return other instanceof JvmClass && other.name === this.name;
  }

  hashCode(): number {
    return hashCode(this.name);
  }

  override toString(): string {
    return Object.values(PRIMITIVES).includes(this.name)
      ? this.name
      : `class ${this.name}`;
  }
}
portable("scala.Class", JvmClass);
