import { unsupported } from "../../../engine/errors";
import { RDD } from "../../../engine/rdd/rdd";
import type { ClassPath } from "../../../engine/serializer/class-path";
import { NotSerializableError } from "../../../engine/serializer/not-serializable";
import { deserialize, serialize } from "../../../engine/serializer/serializer";
import {
  linkClass,
  type ClassDescription,
  type Definition,
  type Instance,
  type UserConstructor,
} from "./user-classes";

/** The fields of each top-level object that the driver has set up, by the object's id. */
export type StaticState = Map<number, Map<string, Uint8Array>>;

/**
 * One process's classes and top-level objects.
 *
 * In local mode, Spark's tasks see the driver's own objects. So each stage carries their fields as
 * they stand, and a task works out for itself only those that cannot travel.
 */
export class Statics {
  /** Classes and objects travel by their names here. */
  readonly globals: Record<string, unknown> = {};
  private readonly definitions = new Map<
    number,
    Definition & { receive(made: UserConstructor): void }
  >();
  private readonly objects = new Map<number, Instance>();
  private readonly started = new Set<number>();
  private received?: { state: StaticState; classPath: ClassPath };

  define(
    description: ClassDescription,
    members: () => Instance,
    receive: (made: UserConstructor) => void,
  ): void {
    this.definitions.set(description.id, {
      description,
      members: members(),
      receive,
    });
  }

  link(): void {
    for (const [id, definition] of this.definitions) {
      const made = linkClass(definition, this.definitions);
      definition.receive(made);
      this.globals[`class${id}`] = made;
      if (definition.description.isStatic)
        this.objects.set(id, (this.globals[`object${id}`] = new made()));
    }
  }

  module({ description: { id } }: UserConstructor): Instance {
    const object = this.objects.get(id)!;
    if (this.started.has(id)) return object;
    this.started.add(id);
    if (!this.received?.state.has(id)) (object[`init${id}_0`] as () => void)();
    else
      for (const field of this.received.state.get(id)!.keys())
        this.expect(object, id, field);
    return object;
  }

  staticField(self: Instance, field: string, initial: string): unknown {
    if (Object.hasOwn(self, field) || !this.received || !self[initial])
      return self[field];
    return (self[field] = (self[initial] as () => unknown)());
  }

  onDriver(field: string): void {
    if (!this.received) return;
    throw unsupported(
      `A task assigns to ${field.replace(/\$$/, "")}, a var of a top-level object, which is not supported.`,
      "In local mode Spark would change the driver's variable, and on a cluster only that executor's copy. Return the value from the task instead.",
    );
  }

  capture(classPath: ClassPath): StaticState {
    return new Map(
      [...this.started].map((id) => {
        const fields = new Map<string, Uint8Array>();
        for (const [field, value] of Object.entries(this.objects.get(id)!)) {
          try {
            if (!(value instanceof RDD))
              fields.set(field, serialize(classPath, value));
          } catch (error) {
            if (!(error instanceof NotSerializableError)) throw error;
          }
        }
        return [id, fields];
      }),
    );
  }

  restore(state: StaticState, classPath: ClassPath): void {
    this.received = { state, classPath };
    for (const id of state.keys()) {
      this.started.delete(id);
      this.module(this.objects.get(id)!.constructor as UserConstructor);
    }
  }

  /** A field is decoded when a task first reads it. */
  private expect(object: Instance, id: number, field: string): void {
    const { state, classPath } = this.received!;
    const settle = (value: unknown): unknown =>
      Object.defineProperty(object, field, {
        value,
        writable: true,
        configurable: true,
      })[field];
    Object.defineProperty(object, field, {
      configurable: true,
      set: settle,
      get: () => settle(deserialize(classPath, state.get(id)!.get(field)!)),
    });
  }
}
