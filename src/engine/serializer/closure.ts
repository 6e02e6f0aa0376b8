import type { Position } from "../../trace/trace";
import type { Dialect } from "../values/dialect";
import type { ClassPath } from "./class-path";

/**
 * How a program's own functions and classes travel.
 *
 * - A *site* is a function or class in the source. The compiler lists the *variables* it uses
 *   from outside itself, and emits a factory that makes it again from their values.
 * - At run time each function is *stamped* with its site and a way to reach those variables.
 * - A variable that a function assigns to is *shared*: after the trip it lives in a `Cell`,
 *   so functions that shared it before still do, with each other but not with the driver.
 */
export interface Site extends Position {
  lastLine: number;
  name: string;
  isClass: boolean;
  variables: Variable[];
  /** Why it cannot be made again elsewhere, if it cannot. */
  refusal?: string;
}

export interface Variable {
  /** The same for every site that uses this declaration. */
  id: number;
  name: string;
  shared: boolean;
}

/** One variable of one function, as the serializer met it. */
export interface Capture {
  site: number;
  index: number;
  read: () => unknown;
}

export interface Cell {
  value: unknown;
}

/** Reads a site's variable by index or, if it is shared and `write` is set, assigns to it. */
export type Access = (
  index: number,
  write?: boolean,
  value?: unknown,
) => unknown;

/** A function made again, and a way to hand it each variable's value or cell. */
export type Rebuilt = [
  made: object,
  supply: (index: number, value: unknown) => void,
];

/** A compiled program, loaded on the driver or on an executor. */
export interface ProgramCode {
  dialect: Dialect;
  sites: Site[];
  rebuild(site: number, superclass: unknown): Rebuilt;
  /** What the language puts in scope everywhere, such as `println`. */
  globals: Record<string, unknown>;
  /** The line of the program that threw this. */
  locate(error: unknown): Position | undefined;
  /** The language's own exception for one that JavaScript threw. */
  translateError?(error: unknown): unknown;
  /** State outside any closure that tasks must see as the driver has it. It travels with each stage. */
  statics?: {
    capture(classPath: ClassPath): unknown;
    restore(state: unknown, classPath: ClassPath): void;
    /** Called when a task has run. It throws if the task changed that state. */
    verify(): void;
  };
}

export const SITE = Symbol("site");
export const ACCESS = Symbol("access");
export const OWNER = Symbol("owner");

export interface Stamped {
  [SITE]?: number;
  [ACCESS]?: Access;
  /** A method travels as a member of its class. */
  [OWNER]?: { owner: object; name: string | symbol; isStatic: boolean };
}

export function stampFunction<F extends object>(
  made: F,
  site: number,
  access?: Access,
): F {
  (made as Stamped)[SITE] = site;
  (made as Stamped)[ACCESS] = access;
  return made;
}

export function stampClass(
  owner: { prototype: object },
  site: number,
  access?: Access,
): void {
  stampFunction(owner, site, access);
  for (const holder of [owner, owner.prototype]) {
    for (const name of Reflect.ownKeys(holder)) {
      const member: unknown = Object.getOwnPropertyDescriptor(
        holder,
        name,
      )?.value;
      if (
        typeof member === "function" &&
        member !== owner &&
        member !== access
      ) {
        (member as Stamped)[OWNER] = {
          owner,
          name,
          isStatic: holder === owner,
        };
      }
    }
  }
}
