import { unsupported, type EngineError } from "../../../engine/errors";
import type { Runtime } from "../runtime/runtime";
import { show } from "../values/any";
import {
  failure,
  isThrowable,
  Throwable,
  THROWABLES,
} from "../values/throwable";
import {
  CLASSES,
  declareClass,
  declareMembers,
  declareObject,
} from "./catalog";

for (const [home, classes] of Object.entries(THROWABLES)) {
  for (const [name, parent] of Object.entries(classes)) {
    const homes = name === "NoSuchElementException" ? `scala ${home}` : home;
    declareClass(`${name} extends ${parent}`, {
      in: homes,
      base: Throwable,
      test: (value) => isThrowable(value, name),
    });
    declareObject(name, {
      [`new(message: String = null, cause: Throwable = null): ${name}`]: (
        message: string | null = null,
        cause?: Error,
      ) => failure(name, message, cause),
      [`new(cause: Throwable): ${name}`]: (cause: Error) =>
        failure(name, show(cause), cause),
    });
  }
}
declareMembers<Error>("Throwable", {
  "getMessage, getLocalizedMessage: String": (self) =>
    self instanceof Throwable ? self.getMessage() : self.message,
  "getCause(using runtime: Runtime): Throwable": (self, runtime: Runtime) =>
    self instanceof Throwable
      ? self.reason
      : causeOf(self as EngineError, runtime),
  // It would go to standard error, which is not shown.
  "printStackTrace: Unit": () => {},
});

/** The engine keeps a task's own exception as text, so the exception is made again from that. */
function causeOf({ details }: EngineError, runtime: Runtime): Error | null {
  const { culprit, task } = details;
  if (culprit)
    return failure(
      "NotSerializableException",
      runtime.classNamed(culprit)?.description.jvmName ?? culprit,
    );
  const [, name, text] = /^([\w$]+): ([^]*)/.exec(task?.cause ?? "") ?? [];
  if (!name) return null;
  const own = runtime.classNamed(name);
  if (!own) return failure(name, text || null);
  const { fields, transient, ancestors } = own.description;
  if (fields.some((field) => !transient.includes(field)))
    throw unsupported(
      `getCause is not supported where a task threw a ${name}, which has fields.`,
    );
  const kind = ancestors.find(
    (id) => CLASSES.get(String(id))?.base === Throwable,
  );
  return Object.assign(
    new own() as unknown as Throwable,
    failure(String(kind), text || null),
    { name, message: text },
  );
}
