/**
 * Code that the driver and every executor already have travels by name, as classes do
 * between JVMs that share a class path.
 */

const byName = new Map<string, unknown>();
const names = new Map<unknown, string>();

/** Registers a class, function or singleton of our own. Minifiers rename, so give the name. */
export function portable<T>(name: string, value: T): T {
  if (byName.has(name)) throw new Error(`"${name}" is registered twice.`);
  byName.set(name, value);
  names.set(value, name);
  return value;
}

export const portableName = (value: unknown): string | undefined =>
  names.get(value);
export const portableNamed = (name: string): unknown => byName.get(name);

export const SERIALIZABLE = Symbol("Serializable");

/** Instances of its subclasses may travel. Fields listed in `static transient` stay behind. */
export class Serializable {
  get [SERIALIZABLE](): boolean {
    return true;
  }
}
portable("Serializable", Serializable);

export const RECIPE = Symbol("recipe");

export interface Recipe {
  make: (...ingredients: never[]) => object;
  ingredients: unknown[];
}

/**
 * Lets functions of our own travel. The result is used like `make`, and each function it
 * returns is sent as `name` and the arguments, to be made again on arrival.
 */
export function shippable<A extends unknown[], F extends object>(
  name: string,
  make: (...ingredients: A) => F,
): (...ingredients: A) => F {
  const maker = (...ingredients: A): F => {
    const made = make(...ingredients);
    (made as { [RECIPE]?: unknown })[RECIPE] = { make: maker, ingredients };
    return made;
  };
  return portable(name, maker);
}

/** An instance may have a method under this key that gives what travels in its place. */
export const ON_SEND = Symbol("on send");
/** And one under this, which is called when it has arrived. Both are given the `ClassPath`. */
export const ON_ARRIVAL = Symbol("on arrival");
