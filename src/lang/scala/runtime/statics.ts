import { EngineError, unsupported } from "../../../engine/errors";
import type { Process } from "../../../engine/process";
import { RDD } from "../../../engine/rdd/rdd";
import type { ClassPath } from "../../../engine/serializer/class-path";
import { SITE } from "../../../engine/serializer/closure";
import { Encoder } from "../../../engine/serializer/encoder";
import { deserialize } from "../../../engine/serializer/serializer";
import { DateFormat } from "../values/date-format";
import { Logger } from "../values/logger";
import { Random } from "../values/random";
import { changeCheck } from "./change-check";
import {
  isTopLevelObject,
  linkClass,
  type ClassDescription,
  type Definition,
  type Instance,
  type UserConstructor,
} from "./user-classes";

/** The fields of each top-level object that the driver has set up, by the object's id. Null if one cannot travel. */
export type StaticState = Map<number, Map<string, Uint8Array | null>>;

/** Spark never serializes what a top-level object holds, so it need not be Serializable. */
class StaticEncoder extends Encoder {
  protected override mayTravel(value: object, staysPut: boolean): boolean {
    return (
      SITE in value.constructor ||
      value instanceof DateFormat ||
      value instanceof Logger ||
      super.mayTravel(value, staysPut)
    );
  }
}

function encode(value: unknown, classPath: ClassPath): Uint8Array | null {
  try {
    return value instanceof RDD
      ? null
      : new StaticEncoder(classPath).write(value).finish();
  } catch (error) {
    if (error instanceof EngineError) return null;
    throw error;
  }
}

const sharedState = (what: string, field: string): Error =>
  unsupported(
    `A task ${what} ${field.replace(/\$$/, "")}, which belongs to a top-level object. That is not supported.`,
    "In local mode Spark's tasks would race to change the driver's own value, and on a cluster each executor would change a copy. Use an accumulator, or return the value from the task.",
  );

/**
 * One process's classes and top-level objects.
 *
 * In local mode, Spark's tasks share the driver's own objects. So each stage carries their fields as
 * they stand, and whatever would show that a task has only a copy is refused.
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
  /** This process is an executor, and has had the driver's objects. */
  private received = false;
  /** For each field that a task may have changed, a way to find out. */
  private readonly changeChecks = new Map<string, () => boolean>();
  /** The object or lazy val that a task is setting up. */
  protected settingUp?: string;

  constructor(readonly process: Process) {}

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

  module({ description: { id, name } }: UserConstructor): Instance {
    const object = this.objects.get(id)!;
    if (this.started.has(id)) return object;
    this.started.add(id);
    this.setUp(name, () => (object[`init${id}_0`] as () => void)());
    for (const [field, value] of Object.entries(object))
      this.watch(field, value);
    return object;
  }

  classNamed(name: string): UserConstructor | undefined {
    const found = [...this.definitions.values()].find(
      ({ description }) => description.name === name,
    );
    return (
      found && (this.globals[`class${found.description.id}`] as UserConstructor)
    );
  }

  lazyField(self: Instance, field: string, initializer: string): unknown {
    if (Object.hasOwn(self, field)) return self[field];
    const make = (): unknown => (self[initializer] as () => unknown)();
    return (self[field] = isTopLevelObject(self)
      ? this.watch(field, this.setUp(field, make))
      : make());
  }

  /** The method that assigns to a var. */
  setter(field: string): (this: Instance, value: unknown) => void {
    const isInTask = (): boolean => this.received && !this.settingUp;
    return function (value) {
      if (isInTask() && isTopLevelObject(this))
        throw sharedState("assigns to", field);
      this[field] = value;
    };
  }

  capture(classPath: ClassPath): StaticState {
    const state: StaticState = new Map();
    for (const id of this.started) {
      const object = this.objects.get(id)!;
      const { driverOnly } = (object.constructor as UserConstructor)
        .description;
      const fields = Object.keys(object).filter(
        (field) => !driverOnly.includes(field),
      );
      state.set(
        id,
        new Map(
          fields.map((field) => [field, encode(object[field], classPath)]),
        ),
      );
    }
    return state;
  }

  restore(state: StaticState, classPath: ClassPath): void {
    this.received = true;
    for (const [id, fields] of state) {
      this.started.add(id);
      for (const [field, bytes] of fields)
        this.expect(this.objects.get(id)!, field, bytes, classPath);
    }
  }

  verify(): void {
    for (const [field, hasChanged] of this.changeChecks)
      if (hasChanged()) throw sharedState("changes", field);
  }

  private setUp(name: string, make: () => unknown): unknown {
    if (!this.received) return make();
    const outer = this.settingUp;
    this.settingUp = name.replace(/\$$/, "");
    try {
      return make();
    } finally {
      this.settingUp = outer;
    }
  }

  private watch(field: string, value: unknown): unknown {
    if (this.received) this.changeChecks.set(field, changeCheck(value));
    return value;
  }

  /** A field is decoded when a task first reads it. */
  private expect(
    object: Instance,
    field: string,
    bytes: Uint8Array | null,
    classPath: ClassPath,
  ): void {
    const settle = (value: unknown): unknown =>
      Object.defineProperty(object, field, {
        value,
        writable: true,
        configurable: true,
      })[field];
    const read = (): unknown => {
      if (!bytes)
        throw unsupported(
          `A task uses ${field.replace(/\$$/, "")}, which cannot leave the driver.`,
          "A task cannot use a SparkContext, an RDD or an Iterator of the driver's. Work out what it needs beforehand.",
        );
      const value = deserialize(classPath, bytes);
      // Tasks share one generator in Spark, so they must not all draw the same numbers.
      return value instanceof Random && !value.isSeeded
        ? Random.unseeded(this.process)
        : this.watch(field, value);
    };
    this.changeChecks.delete(field);
    Object.defineProperty(object, field, {
      configurable: true,
      set: settle,
      get: () => settle(read()),
    });
  }
}
