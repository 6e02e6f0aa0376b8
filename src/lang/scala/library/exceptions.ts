import { show } from "../values/any";
import {
  failure,
  isThrowable,
  Throwable,
  THROWABLES,
} from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";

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
  "getCause: Throwable": (self) =>
    self instanceof Throwable ? self.reason : causeOf(self),
  // It would go to standard error, which is not shown.
  "printStackTrace: Unit": () => {},
});

/** The engine keeps a task's own exception as text. */
function causeOf(error: Error): Error | null {
  if (error.message === "Task not serializable")
    return failure("NotSerializableException", null);
  const cause = (error as Throwable).details?.task?.cause;
  const [, name, text] = /^(\w+): ([^]*)/.exec(cause ?? "") ?? [];
  return name ? failure(name, text || null) : null;
}
