import type { Param, ParamList, Signature } from "./context";
import { functionType, named, tupleType } from "./library-symbols";
import type { ClassType, Type, TypeParam } from "./types";

/** Reads the Scala that the library's catalog is written in. */
export class SignatureReader {
  private readonly tokens: string[];
  private readonly known: TypeParam[];

  constructor(text: string, known: TypeParam[] = []) {
    this.tokens = text.match(/[\w.$]+|=>|>:|::|\S/g) ?? [];
    this.known = [...known];
  }

  method(): Signature & { result: Type } {
    const typeParams = this.typeParams();
    const lists: ParamList[] = [];
    while (this.accept("(")) {
      const [isHidden, isImplicit] = [
        this.accept("using"),
        this.accept("implicit"),
      ];
      lists.push({
        isHidden,
        isImplicit: isHidden || isImplicit,
        params: this.list(")", () => this.param()),
      });
    }
    this.accept(":");
    return { typeParams, lists, result: this.type() };
  }

  typeParams(): TypeParam[] {
    return !this.accept("[")
      ? []
      : this.list("]", () => {
          const variance = Number(this.accept("+")) - Number(this.accept("-"));
          const param: TypeParam = {
            kind: "param",
            name: this.tokens.shift()!,
            variance,
          };
          if (this.accept(">:")) param.lower = this.type();
          this.known.push(param);
          return param;
        });
  }

  parents(): ClassType[] {
    const parents: ClassType[] = [];
    while (this.accept("extends") || this.accept("with"))
      parents.push(this.type() as ClassType);
    return parents;
  }

  type(): Type {
    const types = this.accept("(")
      ? this.list(")", () => this.type())
      : [this.simpleType()];
    if (this.accept("=>")) return functionType(types, this.type());
    return types.length === 1 ? types[0] : tupleType(types);
  }

  private simpleType(): Type {
    const name = this.tokens.shift()!;
    const args = this.accept("[") ? this.list("]", () => this.type()) : [];
    if (name === "collection.Map")
      return { ...named("Map", ...args), mayBeMutable: true };
    return (
      this.known.findLast((param) => param.name === name) ??
      named(name, ...args)
    );
  }

  private param(): Param {
    const [name] = this.tokens.splice(0, 2);
    const [byName, type, repeated] = [
      this.accept("=>"),
      this.type(),
      this.accept("*"),
    ];
    const hasDefault = this.accept("=");
    if (hasDefault) this.tokens.shift();
    return { name, type, byName, repeated, hasDefault };
  }

  private list<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(close)) {
      items.push(read());
      this.accept(",");
    }
    return items;
  }

  private accept(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() === token;
  }
}
