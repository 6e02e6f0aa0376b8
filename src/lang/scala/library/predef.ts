import { unsupported } from "../../../engine/errors";
import type { Runtime } from "../runtime/runtime";
import { show } from "../values/any";
import { format } from "../values/format";
import type { Thunk } from "../values/functions";
import { Exit, failure } from "../values/throwable";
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
  "assume(holds: Boolean, message: => Any = none): Unit": checking(
    "AssertionError",
    "assumption failed",
  ),
  "identity, locally[A](x: A): A": (x: unknown) => x,
  "implicitly[A](implicit found: A): A": (found: unknown) => found,
  "???(): Nothing": () => {
    throw failure("NotImplementedError", "an implementation is missing");
  },
});
declareObject(
  "Console",
  {
    ...PRINTING,
    "out: OutputStream$": () => null,
    "err: ErrorStream": () => null,
    "flush(): Unit": () => {},
  },
  { in: "scala" },
);
declareObject("OutputStream", { ...PRINTING, "flush(): Unit": () => {} });
declareClass("ErrorStream");
declareMembers("ErrorStream", {
  "println, print(x: Any = none)(using runtime: Runtime): Unit": (
    _self,
    x: unknown,
    runtime: Runtime,
  ) => (runtime.lastComplaint = show(x ?? "")),
});

const EXIT = {
  "exit(status: Int = 0)(using runtime: Runtime): Nothing"(
    status: number | undefined,
    runtime: Runtime,
  ) {
    if (!runtime.context) throw unsupported("exit in a task is not supported.");
    throw new Exit(status ?? 0, runtime.lastComplaint);
  },
};
declareObject(
  "sys",
  {
    ...EXIT,
    "error(message: String): Nothing": (message: string) => {
      throw failure("RuntimeException", message);
    },
  },
  { in: "scala" },
);
declareObject(
  "System",
  {
    ...EXIT,
    "out: OutputStream$": () => null,
    "err: ErrorStream": () => null,
    "currentTimeMillis: Long": () => BigInt(Date.now()),
    "nanoTime: Long": () =>
      BigInt(Math.round((performance.timeOrigin + performance.now()) * 1e6)),
    "lineSeparator: String": () => "\n",
    "setProperty(key: String, value: String): Unit"(key: string) {
      if (key.startsWith("spark."))
        throw unsupported(
          `Setting ${key} as a system property is not supported.`,
          "Set it on the SparkConf.",
        );
    },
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
