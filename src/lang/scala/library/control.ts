import { ARGUMENTS } from "../values/collection";
import type { Thunk } from "../values/functions";
import { failure, isFatal } from "../values/throwable";
import { optionIf } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";

// scala.util.control, and App.

const CONTROL = { in: "scala.util.control" };

declareClass("App", { in: "scala", base: Object });
declareMembers("App", { "args: Array[String]": () => ARGUMENTS });

declareObject(
  "NonFatal",
  {
    "unapply(error: Throwable): Option[Throwable]": (error: Error) =>
      optionIf(!isFatal(error), () => error),
    "apply(error: Throwable): Boolean": (error: Error) => !isFatal(error),
  },
  CONTROL,
);

/** Each `Breaks` catches only its own breaks. */
class Breaks {
  private readonly signal = failure("BreakControl", null);

  break(): never {
    throw this.signal;
  }

  breakable(body: Thunk): void {
    try {
      body();
    } catch (error) {
      if (error !== this.signal) throw error;
    }
  }
}

const shared = new Breaks();
declareClass("Breaks", CONTROL);
declareMembers<Breaks>("Breaks", {
  "break(): Nothing": (self) => self.break(),
  "breakable(body: => Unit): Unit": (self, body: Thunk) => self.breakable(body),
});
declareObject("Breaks", {
  "new(): Breaks": () => new Breaks(),
  "break(): Nothing": () => shared.break(),
  "breakable(body: => Unit): Unit": (body: Thunk) => shared.breakable(body),
});
