import { SITE } from "../../../engine/serializer/closure";
import { SERIALIZABLE } from "../../../engine/serializer/portable";
import { productHash } from "../../../engine/values/hash";
import { CLASSES } from "../library/catalog";
import { identityHash, identityText, sameItems, show } from "../values/any";

/** What the compiler says of a class. An ancestor is a number if it is the program's own. */
export interface ClassDescription {
  id: number;
  name: string;
  jvmName: string;
  isCase: boolean;
  isStatic: boolean;
  ancestors: (number | string)[];
  fields: string[];
  transient: string[];
  /** The fields of a top-level object that only its own constructor reads. */
  driverOnly: string[];
}

export type Instance = Record<string, unknown>;
export interface Definition {
  description: ClassDescription;
  members: Instance;
}
export interface UserConstructor {
  new (): Instance;
  prototype: Instance;
  description: ClassDescription;
  layers: { id: number; members: Instance }[];
}

const SERIALIZABLE_ANCESTORS = ["Serializable", "Throwable"];

const ANY_REF = {
  equals(other: unknown): boolean {
    return this === other;
  },
  hashCode(): number {
    return identityHash(this);
  },
  toString(): string {
    return identityText(this);
  },
};

export const isTopLevelObject = (value: object): boolean =>
  (value.constructor as Partial<UserConstructor>).description?.isStatic ??
  false;

export function fieldValues(value: object): unknown[] {
  return (value.constructor as UserConstructor).description.fields.map(
    (field) => (value as Instance)[field],
  );
}

/** A field's key is its name, " of ", and its class. */
export function fieldNamesOf(value: object): string[] {
  return (value.constructor as UserConstructor).description.fields.map(
    (field) => field.split(" of ")[0],
  );
}

function caseMembers({
  id,
  name: qualified,
  fields,
}: ClassDescription): Instance {
  const name = qualified.replace(/\$$/, "");
  const values = (value: object): unknown[] =>
    fields.map((field) => (value as Instance)[field]);
  return {
    equals(other: Instance | null): boolean {
      return (
        other?.[`is${id}`] === true && sameItems(values(this), values(other))
      );
    },
    hashCode(): number {
      return productHash(name, values(this));
    },
    toString(): string {
      return name === qualified
        ? `${name}(${values(this).map(show).join(",")})`
        : name;
    },
  };
}

/** Flattens a class's linearization into one prototype, over the library class that it extends. */
export function linkClass(
  { description }: Definition,
  definitions: Map<number, Definition>,
): UserConstructor {
  const { id, name, ancestors } = description;
  const entries = ancestors.map((ancestor) => CLASSES.get(String(ancestor)));
  const base =
    entries
      .map((entry) => entry?.base)
      .find((found) => found && found !== Object) ?? class {};
  const made =
    class extends (base as new () => object) {} as unknown as UserConstructor;
  const own = [id, ...ancestors]
    .flatMap((ancestor) => definitions.get(ancestor as number) ?? [])
    .reverse();
  const layers: UserConstructor["layers"] = [];
  const inherited: Instance = {};
  const isCustom = (member: string): boolean =>
    member in base.prototype &&
    base.prototype[member] !== Reflect.get(Object.prototype, member);
  for (const [member, run] of Object.entries(ANY_REF))
    inherited[member] = isCustom(member) ? base.prototype[member] : run;
  if (isCustom("getMessage")) inherited.getMessage = base.prototype.getMessage;
  if (ancestors.includes("Ordered"))
    inherited.compareTo = function (
      this: { compare(other: unknown): number },
      other: unknown,
    ) {
      return this.compare(other);
    };
  for (const { description: part, members } of own) {
    layers.push({ id: part.id, members: { ...inherited } });
    // A case class keeps any toString, equals or hashCode that it inherits.
    const synthetic = Object.entries(
      part.isCase ? caseMembers(part) : {},
    ).filter(([member]) => inherited[member] === Reflect.get(ANY_REF, member));
    Object.assign(inherited, Object.fromEntries(synthetic), members, {
      [`is${part.id}`]: true,
    });
  }
  Object.assign(made.prototype, inherited, {
    jvmClass: description.jvmName,
    libraryAncestors: ancestors,
  });
  if (
    ancestors.some((ancestor) =>
      SERIALIZABLE_ANCESTORS.includes(ancestor as string),
    )
  )
    Object.defineProperty(made.prototype, SERIALIZABLE, { value: true });
  Object.defineProperty(made, "name", { value: name });
  return Object.assign(made, {
    description,
    layers,
    [SITE]: -1,
    transient: own.flatMap((part) => part.description.transient),
  });
}

/** `super`, as the class with this id sees it. */
export function above(self: Instance, id: number): Instance {
  const { members } = (self.constructor as UserConstructor).layers.find(
    (layer) => layer.id === id,
  )!;
  return boundTo(self, members);
}

/** `self`, with these members in place of its own. */
export function boundTo(self: Instance, members: Instance): Instance {
  return new Proxy(Object.create(self) as Instance, {
    get: (_, name: string) => (members[name] as () => unknown).bind(self),
  });
}

export function extendsLibrary(value: unknown, id: string): boolean {
  return (
    (
      value as { libraryAncestors?: unknown[] } | null
    )?.libraryAncestors?.includes(id) ?? false
  );
}
