import { EngineError } from "../errors";
import { fieldOf, List } from "../values/value";
import { ByteReader } from "./bytes";
import type { ClassPath } from "./class-path";
import type { Capture, Cell, Rebuilt } from "./closure";
import { ON_ARRIVAL, type Recipe } from "./portable";
import { Tag } from "./tags";

interface PendingClosure {
  made: object;
  site: number;
  /** Absent for a class that keeps the variables it has. */
  supply?: Rebuilt[1];
}

const corrupted = (why: string) =>
  new EngineError(
    "StreamCorruptedException",
    `Serialized data is damaged: ${why}`,
  );

/** What parts of the wrong shape cause. A lack of stack or memory is not among these. */
const isDamage = (error: unknown): error is Error =>
  error instanceof TypeError ||
  error instanceof SyntaxError ||
  (error instanceof RangeError && /bounds|multiple of/.test(error.message));

/** Reads what `Encoder` wrote. */
export class Decoder {
  /** The variables that it has handed to functions and classes. */
  readonly captures: Capture[] = [];
  private readonly input: ByteReader;
  private readonly seen: object[] = [];
  private readonly classes: object[] = [];
  private readonly names: (string | symbol)[] = [];
  private readonly cells: Cell[] = [];
  private readonly pending: PendingClosure[] = [];

  constructor(
    private readonly classPath: ClassPath,
    bytes: Uint8Array,
  ) {
    this.input = new ByteReader(bytes);
  }

  read(): unknown {
    try {
      return this.record();
    } catch (error) {
      throw isDamage(error) ? corrupted(error.message) : error;
    }
  }

  private record(): unknown {
    const value = this.value();
    if (this.pending.length > 0) {
      for (const closure of this.pending) this.variables(closure);
      this.pending.length = this.cells.length = 0;
    }
    if (this.input.isPastEnd) throw corrupted("it ends early");
    if (this.seen.length > 0) this.seen.length = 0;
    return value;
  }

  private value(): unknown {
    const { input } = this;
    const tag: Tag = input.byte();
    switch (tag) {
      case Tag.String:
        return input.string();
      case Tag.Int: {
        const zigzag = input.varint();
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
      case Tag.Double:
        return input.double();
      case Tag.True:
      case Tag.False:
        return tag === Tag.True;
      case Tag.Null:
        return null;
      case Tag.Undefined:
        return undefined;
      case Tag.Long:
        return BigInt(input.string());
      case Tag.Symbol:
        return this.name();
      case Tag.Reference:
        return this.seen[input.varint()];
      case Tag.Array:
        return this.items(this.begin([]));
      case Tag.List:
        return this.items(this.begin(new List()));
      case Tag.Object:
        return this.fields(
          this.begin(input.byte() ? {} : (Object.create(null) as object)),
        );
      case Tag.Instance:
      case Tag.Error:
        return this.instance(tag);
      default:
        return this.builtInObject(tag) ?? this.code(tag);
    }
  }

  private begin<T extends object>(value: T): T {
    this.seen.push(value);
    return value;
  }

  private items(items: unknown[] = []): unknown[] {
    for (let left = this.input.varint(); left > 0; left--)
      items.push(this.value());
    return items;
  }

  private builtInObject(tag: Tag): object | undefined {
    switch (tag) {
      case Tag.Map: {
        const type = this.classPath.named(
          this.name() as string,
        ) as MapConstructor;
        const map = this.begin(new type());
        const flat = this.items();
        for (let i = 0; i < flat.length; i += 2) map.set(flat[i], flat[i + 1]);
        return map;
      }
      case Tag.Set: {
        const set = this.begin(new Set());
        for (const item of this.items()) set.add(item);
        return set;
      }
      case Tag.Date:
        return this.begin(new Date(this.input.double()));
      case Tag.RegExp: {
        const [source, flags, lastIndex] = this.items() as [
          string,
          string,
          number,
        ];
        return this.begin(
          Object.assign(new RegExp(source, flags), { lastIndex }),
        );
      }
      case Tag.TypedArray: {
        const type = this.classPath.named(
          this.name() as string,
        ) as Uint8ArrayConstructor;
        return this.begin(new type(this.input.raw().slice().buffer));
      }
    }
  }

  private instance(tag: Tag): object {
    // Its class comes next in the stream but is needed to make it, so hold its place.
    const place = this.seen.push({}) - 1;
    const { prototype } = this.value() as { prototype: object };
    const made = (this.seen[place] = Object.create(prototype) as object);
    this.fields(made);
    (made as { [ON_ARRIVAL]?: (classPath: ClassPath) => void })[ON_ARRIVAL]?.(
      this.classPath,
    );
    if (tag === Tag.Error) {
      for (const name of ["name", "message"]) {
        Object.defineProperty(made, name, {
          value: this.input.string(),
          writable: true,
        });
      }
    }
    return made;
  }

  private fields(holder: object): object {
    for (let left = this.input.varint(); left > 0; left--) {
      const name = this.name();
      const open = { enumerable: true, configurable: true };
      if (this.input.byte()) {
        const [get, set] = this.items() as [() => unknown, () => void];
        Object.defineProperty(holder, name, { ...open, get, set });
      } else if (name in holder) {
        // Assigning would run an inherited setter, `__proto__`'s among them.
        Object.defineProperty(holder, name, {
          ...open,
          writable: true,
          value: this.value(),
        });
      } else {
        (holder as Record<string | symbol, unknown>)[name] = this.value();
      }
    }
    return holder;
  }

  private name(): string | symbol {
    const index = this.input.varint();
    if (index === this.names.length) {
      const text = this.input.string();
      const rest = text.slice(1);
      this.names.push(
        text === "*"
          ? Symbol.iterator
          : text[0] === "@"
            ? Symbol.for(rest)
            : rest,
      );
    }
    return this.names[index];
  }

  private code(tag: Tag): unknown {
    const { input, classPath } = this;
    switch (tag) {
      case Tag.Named:
        return classPath.named(this.name() as string);
      case Tag.Recipe: {
        const [make, ...ingredients] = this.items();
        return (make as Recipe["make"])(...(ingredients as never[]));
      }
      case Tag.Method: {
        const [owner, name, isStatic] = this.items() as [
          { prototype: object },
          string,
          boolean,
        ];
        return fieldOf(isStatic ? owner : owner.prototype, name);
      }
      case Tag.Function: {
        const site = input.varint();
        const [made, supply] = classPath.code.rebuild(site, undefined);
        this.pending.push({ made, site, supply });
        return this.begin(made);
      }
      case Tag.Class: {
        const [site, id, superclass] = [
          input.varint(),
          input.string(),
          this.value(),
        ];
        const loaded = classPath.loadClass(id, () =>
          classPath.code.rebuild(site, superclass),
        );
        this.classes.push(loaded.made);
        this.pending.push({ ...loaded, site });
        return loaded.made;
      }
      case Tag.KnownClass:
        return this.classes[input.varint()];
      default:
        throw corrupted(`no value has the tag ${tag}`);
    }
  }

  private variables({ made, site, supply }: PendingClosure): void {
    const { variables, isClass } = this.classPath.code.sites[site];
    variables.forEach(({ shared }, index) => {
      const value = shared ? this.cell() : this.value();
      if (!supply) return;
      supply(index, value);
      this.captures.push({
        site,
        index,
        read: () => (shared ? (value as Cell).value : value),
      });
    });
    this.fields(supply ? made : {});
    if (isClass)
      this.fields(supply ? (fieldOf(made, "prototype") as object) : {});
  }

  private cell(): Cell {
    const index = this.input.varint();
    if (index === this.cells.length) this.cells.push({ value: this.value() });
    return this.cells[index];
  }
}
