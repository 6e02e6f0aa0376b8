import type { Runtime } from "../runtime/runtime";
import { show } from "../values/any";
import { format } from "../values/format";
import type { Thunk } from "../values/functions";
import { failure } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";

const PRINTING = {
  "println()(using runtime: Runtime): Unit": (runtime: Runtime) =>
    runtime.print("\n"),
  "println(x: Any)(using runtime: Runtime): Unit": (
    x: unknown,
    runtime: Runtime,
  ) => runtime.print(`${show(x)}\n`),
  "print(x: Any)(using runtime: Runtime): Unit": (
    x: unknown,
    runtime: Runtime,
  ) => runtime.print(show(x)),
  "printf(text: String, args: Any*)(using runtime: Runtime): Unit": (
    text: string,
    args: unknown[],
    runtime: Runtime,
  ) => runtime.print(format(text, args)),
};

const checking =
  (kind: string, heading: string) =>
  (holds: boolean, message?: Thunk): void => {
    if (!holds)
      throw failure(kind, message ? `${heading}: ${show(message())}` : heading);
  };

declareObject("scala.package", {
  ...PRINTING,
  "require(holds: Boolean, message: => Any = none): Unit": checking(
    "IllegalArgumentException",
    "requirement failed",
  ),
  "assert(holds: Boolean, message: => Any = none): Unit": checking(
    "AssertionError",
    "assertion failed",
  ),
  "identity, locally[A](x: A): A": (x: unknown) => x,
  "implicitly[A](implicit found: A): A": (found: unknown) => found,
  "???(): Nothing": () => {
    throw failure("NotImplementedError", "an implementation is missing");
  },
});
declareObject(
  "Console",
  { ...PRINTING, "err: ErrorStream": () => null },
  { in: "scala" },
);
declareObject("OutputStream", PRINTING);
declareClass("ErrorStream");
declareMembers("ErrorStream", {
  "println, print(x: Any = none): Unit": () => {},
});
declareObject(
  "sys",
  {
    "error(message: String): Nothing": (message: string) => {
      throw failure("RuntimeException", message);
    },
  },
  { in: "scala" },
);
declareObject(
  "System",
  {
    "out: OutputStream$": () => null,
    "err: ErrorStream": () => null,
    "currentTimeMillis: Long": () => BigInt(Date.now()),
    "nanoTime: Long": () =>
      BigInt(Math.round((performance.timeOrigin + performance.now()) * 1e6)),
    "lineSeparator: String": () => "\n",
    "setProperty(key: String, value: String): Unit": () => {},
  },
  { in: "java.lang" },
);
declareObject(
  "Thread",
  {
    "sleep(millis: Long): Unit": (millis: bigint) => {
      const end = Date.now() + Number(millis);
      while (Date.now() < end);
    },
  },
  { in: "java.lang" },
);

// There is no log to quieten, so the usual calls do nothing.
const LOG4J = { in: "org.apache.log4j org.apache.logging.log4j" };
declareClass("Level", LOG4J);
declareClass("Logger", LOG4J);
declareObject("Level", {
  "OFF, FATAL, ERROR, WARN, INFO, DEBUG, ALL: Level": () => "Level",
});
declareObject("Logger", {
  "getLogger(name: Any): Logger": () => "Logger",
  "getRootLogger: Logger": () => "Logger",
});
declareObject(
  "LogManager",
  {
    "getLogger(name: Any): Logger": () => "Logger",
    "getRootLogger: Logger": () => "Logger",
  },
  LOG4J,
);
declareObject(
  "Configurator",
  {
    "setRootLevel(level: Level): Unit": () => {},
    "setLevel(name: String, level: Level): Unit": () => {},
  },
  { in: "org.apache.logging.log4j.core.config" },
);
declareMembers("Logger", {
  "setLevel(level: Level): Unit": () => {},
  "debug, info, warn, error(message: Any): Unit": () => {},
});
