import {
  className,
  classOf,
  fieldNames,
  fieldOf,
  isInt,
  isPlainObject,
  isTypedArray,
  List,
} from "../values/value";
import { ByteWriter } from "./bytes";
import type { ClassPath } from "./class-path";
import {
  ACCESS,
  OWNER,
  SITE,
  type Access,
  type Capture,
  type Site,
  type Stamped,
  type Variable,
} from "./closure";
import {
  NotSerializableError,
  notSerializableInstance,
} from "./not-serializable";
import { ON_SEND, RECIPE, SERIALIZABLE, type Recipe } from "./portable";
import { Tag } from "./tags";

/** An object that must stay where it is may give its name and say why. */
export const STAYS_PUT = Symbol("stays put");

interface PendingClosure {
  made: object & Stamped;
  site: Site;
  /** The captures that led to it, for an error's chain. */
  via: string[];
}

interface SeenCell {
  variable: Variable;
  read: () => unknown;
}

/**
 * Writes values as bytes; `Decoder` mirrors it step for step.
 * A function's variables are written after the record that holds it, so that functions and
 * classes that refer to each other can all be made before any is handed its variables.
 */
export class Encoder {
  /** The variables of the program's functions and classes that it has written, and how many of those. */
  readonly captures: Capture[] = [];
  sitesWritten = 0;
  private readonly out = new ByteWriter();
  private readonly seen = new Map<object, number>();
  private readonly classes = new Map<object, number>();
  private readonly names = new Map<string, number>();
  private readonly cells: SeenCell[] = [];
  private readonly pending: PendingClosure[] = [];
  private via: string[] = [];

  /** With `lenient`, a variable that is not initialised yet passes: it may be by the action. */
  constructor(
    private readonly classPath: ClassPath,
    private readonly lenient = false,
  ) {}

  /** Writes one record. References are shared within a record, not between records. */
  write(value: unknown): this {
    this.value(value);
    if (this.pending.length > 0) {
      for (const closure of this.pending) this.variables(closure);
      this.pending.length = this.cells.length = 0;
      this.via = [];
    }
    if (this.seen.size > 0) this.seen.clear();
    return this;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.out.finish();
  }

  private value(value: unknown): void {
    const { out } = this;
    switch (typeof value) {
      case "string":
        out.byte(Tag.String);
        return out.string(value);
      case "number":
        if (isInt(value) && !Object.is(value, -0)) {
          out.byte(Tag.Int);
          return out.varint((value << 1) ^ (value >> 31));
        }
        out.byte(Tag.Double);
        return out.double(value);
      case "boolean":
        return out.byte(value ? Tag.True : Tag.False);
      case "undefined":
        return out.byte(Tag.Undefined);
      case "bigint":
        out.byte(Tag.Long);
        return out.string(value.toString());
      case "symbol":
        out.byte(Tag.Symbol);
        return this.name(value);
      default:
        return value === null
          ? out.byte(Tag.Null)
          : this.reference(value as object);
    }
  }

  private reference(value: object): void {
    const earlier = this.seen.get(value);
    if (earlier !== undefined) {
      this.out.byte(Tag.Reference);
      return this.out.varint(earlier);
    }
    if (Array.isArray(value)) return this.array(value);
    const name = this.classPath.nameOf(value);
    if (name !== undefined) {
      // A program's own singleton goes by its name, but Spark would serialize it like any instance.
      if (SITE in classOf(value) && !this.mayTravel(value, false))
        throw notSerializableInstance(className(value));
      this.out.byte(Tag.Named);
      return this.name(name);
    }
    return typeof value === "function"
      ? this.function(value)
      : this.object(value);
  }

  private begin(tag: Tag, value: object): void {
    this.out.byte(tag);
    this.seen.set(value, this.seen.size);
  }

  private array(array: unknown[]): void {
    if (array.constructor !== Array && array.constructor !== List)
      throw extendsBuiltIn(array);
    this.begin(array.constructor === List ? Tag.List : Tag.Array, array);
    this.items(array);
  }

  private items(items: readonly unknown[]): void {
    this.out.varint(items.length);
    for (let i = 0; i < items.length; i++) this.value(items[i]);
  }

  private object(value: object): void {
    if (isPlainObject(value)) {
      this.begin(Tag.Object, value);
      this.out.byte(Object.getPrototypeOf(value) === null ? 0 : 1);
      this.fields(value);
    } else if (value instanceof Error) {
      this.instance(Tag.Error, value);
      this.out.string(value.name);
      this.out.string(value.message);
    } else if (!this.builtInObject(value)) {
      const stays = fieldOf(value, STAYS_PUT) as
        [name: string, reason: string] | undefined;
      if (this.mayTravel(value, stays !== undefined))
        return this.instance(Tag.Instance, value);
      if (stays) throw new NotSerializableError(...stays);
      throw SITE in classOf(value)
        ? notSerializableInstance(className(value))
        : opaque(value);
    }
  }

  protected mayTravel(value: object, staysPut: boolean): boolean {
    return !staysPut && SERIALIZABLE in value;
  }

  private builtInObject(value: object): boolean {
    if (value instanceof Map) {
      this.begin(Tag.Map, value);
      this.name(this.classPath.nameOf(classOf(value)) ?? "js:Map");
      this.items([...value].flat());
    } else if (value instanceof Set) {
      this.begin(Tag.Set, value);
      this.items([...value]);
    } else if (value instanceof Date) {
      this.begin(Tag.Date, value);
      this.out.double(value.getTime());
    } else if (value instanceof RegExp) {
      this.begin(Tag.RegExp, value);
      this.items([value.source, value.flags, value.lastIndex]);
    } else if (isTypedArray(value)) {
      this.begin(Tag.TypedArray, value);
      this.name(`js:${className(value)}`);
      this.out.raw(
        new Uint8Array(value.buffer, value.byteOffset, value.byteLength),
      );
    } else {
      return false;
    }
    if (SITE in classOf(value)) throw extendsBuiltIn(value);
    return true;
  }

  private instance(
    tag: Tag,
    original: object & { [ON_SEND]?: (classPath: ClassPath) => object },
  ): void {
    const value = original[ON_SEND]?.(this.classPath) ?? original;
    const type = classOf(value) as { transient?: string[] };
    this.begin(tag, original);
    // One of our own errors has no portable class; it arrives as an Error with its name.
    const known = SITE in type || this.classPath.nameOf(type) !== undefined;
    this.value(known || tag === Tag.Instance ? type : Error);
    this.fields(value, type.transient);
  }

  private fields(holder: object, transient?: string[]): void {
    let names = fieldNames(holder);
    if (transient)
      names = names.filter((name) => !transient.includes(name as string));
    this.out.varint(names.length);
    for (const name of names) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, name)!;
      this.name(name);
      try {
        const isData = "value" in descriptor;
        this.out.byte(isData ? 0 : 1);
        if (isData) this.value(descriptor.value);
        else
          this.items([
            Reflect.get(descriptor, "get"),
            Reflect.get(descriptor, "set"),
          ]);
      } catch (error) {
        // Our own objects only carry the program's values; their fields explain nothing.
        const ours =
          !isPlainObject(holder) &&
          !(SITE in classOf(holder)) &&
          this.classPath.nameOf(classOf(holder));
        const label = typeof name === "string" ? name : name.description;
        if (error instanceof NotSerializableError && !ours)
          error.reachedBy(`its field ${label}`);
        throw error;
      }
    }
  }

  /** Property and class names repeat, so each is spelled once a stream. */
  private name(name: string | symbol): void {
    const text = typeof name === "string" ? `.${name}` : symbolName(name);
    const earlier = this.names.get(text);
    this.out.varint(earlier ?? this.names.size);
    if (earlier !== undefined) return;
    this.names.set(text, this.names.size);
    this.out.string(text);
  }

  private function(made: object & Stamped & { [RECIPE]?: Recipe }): void {
    if (made[RECIPE]) {
      this.out.byte(Tag.Recipe);
      return this.items([made[RECIPE].make, ...made[RECIPE].ingredients]);
    }
    if (made[OWNER]) {
      const { owner, name, isStatic } = made[OWNER];
      this.out.byte(Tag.Method);
      return this.items([owner, name, isStatic]);
    }
    if (!Object.hasOwn(made, SITE)) {
      throw new NotSerializableError(
        `the function ${fieldOf(made, "name") || "(anonymous)"}`,
        "Only functions written in the program, and standard ones such as Math.max, can be sent. Wrap it in an arrow function.",
      );
    }
    const site = this.classPath.code.sites[made[SITE]!];
    if (site.refusal)
      throw new NotSerializableError(describeSite(site), site.refusal);
    if (site.isClass) return this.class(made, site);
    this.begin(Tag.Function, made);
    this.out.varint(made[SITE]!);
    this.pending.push({ made, site, via: this.via });
  }

  private class(made: object & Stamped, site: Site): void {
    const earlier = this.classes.get(made);
    if (earlier !== undefined) {
      this.out.byte(Tag.KnownClass);
      return this.out.varint(earlier);
    }
    const superclass: unknown = Object.getPrototypeOf(made);
    this.out.byte(Tag.Class);
    this.out.varint(made[SITE]!);
    this.out.string(this.classPath.classId(made));
    this.value(superclass === Function.prototype ? undefined : superclass);
    this.classes.set(made, this.classes.size);
    this.pending.push({ made, site, via: this.via });
  }

  private variables({ made, site, via }: PendingClosure): void {
    const access = made[ACCESS]!;
    this.sitesWritten++;
    try {
      site.variables.forEach((variable, index) => {
        this.via = [
          ...via.slice(-8),
          `${describeSite(site)} uses ${variable.name}`,
        ];
        const value = this.read(access, index);
        if (value !== UNINITIALISED)
          this.captures.push({ site: made[SITE]!, index, read: () => value });
        if (!variable.shared || this.isNewCell(variable, access, index, value))
          this.value(value);
      });
      this.via = [...via, describeSite(site)];
      this.fields(made);
      if (site.isClass) this.fields(fieldOf(made, "prototype") as object);
    } catch (error) {
      throw error instanceof NotSerializableError
        ? error.reachedBy(...this.via)
        : error;
    }
  }

  private read(access: Access, index: number): unknown {
    try {
      return access(index);
    } catch (error) {
      if (this.lenient) return UNINITIALISED;
      throw error;
    }
  }

  /**
   * Writes which cell the variable lives in. One declaration makes a new variable each time it
   * runs, so two functions share it only if a value written through one shows through the other.
   */
  private isNewCell(
    variable: Variable,
    access: Access,
    index: number,
    value: unknown,
  ): boolean {
    let cell = -1;
    if (value !== UNINITIALISED) {
      access(index, true, PROBE);
      cell = this.cells.findIndex(
        (seen) => seen.variable.id === variable.id && seen.read() === PROBE,
      );
      access(index, true, value);
    }
    this.out.varint(cell < 0 ? this.cells.length : cell);
    if (cell < 0)
      this.cells.push({ variable, read: () => this.read(access, index) });
    return cell < 0;
  }
}

const PROBE = {};
const UNINITIALISED = {};

function describeSite({ name, isClass, line }: Site): string {
  if (isClass) return `class ${name}`;
  return name ? `function ${name}` : `the function on line ${line}`;
}

function symbolName(symbol: symbol): string {
  if (symbol === Symbol.iterator) return "*";
  const key = Symbol.keyFor(symbol);
  if (key !== undefined) return `@${key}`;
  throw new NotSerializableError(
    String(symbol),
    "A symbol cannot travel. Use a string, or Symbol.for.",
  );
}

function extendsBuiltIn(value: object): NotSerializableError {
  return new NotSerializableError(
    className(value),
    "A class that extends Array, Map, Set or the like cannot travel. Keep the collection in a field instead.",
  );
}

function opaque(value: object): NotSerializableError {
  const name = Object.prototype.toString
    .call(value)
    .slice("[object ".length, -1);
  return new NotSerializableError(
    name === "Object" ? className(value) : name,
    "It is not plain data, so it cannot travel between the driver and executors. Make it inside the function that uses it, or turn it into an array first.",
  );
}
