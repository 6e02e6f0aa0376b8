import { isRefusal } from "../../../engine/errors";
import { show } from "../values/any";
import {
  ATTEMPT,
  itself,
  NO_MATCH,
  type Fn,
  type PartialFn,
  type Predicate,
  type Thunk,
} from "../values/functions";
import {
  asThrowable,
  failure,
  isFatal,
  noSuchElement,
} from "../values/throwable";
import { failed, left, right, success, type Wrapper } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { content, flatMap, fold, isOneOf, map } from "./options";

declareClass("Try[+A] extends Product with Serializable", {
  in: "scala.util",
  test: isOneOf("Success", "Failure"),
});
declareClass("Success[+A] extends Try[A]", {
  in: "scala.util",
  test: isOneOf("Success"),
});
declareClass("Failure[+A] extends Try[A]", {
  in: "scala.util",
  test: isOneOf("Failure"),
});

export function attempt(body: () => Wrapper): Wrapper {
  try {
    return body();
  } catch (error) {
    const thrown = asThrowable(error);
    if (!(thrown instanceof Error) || isRefusal(thrown) || isFatal(thrown))
      throw thrown;
    return failed(thrown);
  }
}

declareObject("Try", {
  "apply[A](body: => A): Try[A]": (body: Thunk) =>
    attempt(() => success(body())),
});
declareObject("Success", {
  "apply[A](value: A): Success[A]": success,
  "unapply[A](x: Success[A]): Option[A]": content,
});
declareObject("Failure", {
  "apply[A](exception: Throwable): Failure[A]": failed,
  "unapply[A](x: Failure[A]): Option[Throwable]": content,
});

const recovering =
  (finish: (value: unknown) => Wrapper) =>
  (self: Wrapper, pf: PartialFn): Wrapper =>
    self.isFull
      ? self
      : attempt(() => {
          const result = pf(self.value, ATTEMPT);
          return result === NO_MATCH ? self : finish(result);
        });
declareMembers<Wrapper>("Try[A]", {
  "get: A": (self) => {
    if (self.isFull) return self.value;
    throw self.value;
  },
  "map[B](f: A => B): Try[B]": (self, f: Fn) => attempt(() => map(self, f)),
  "flatMap[B](f: A => Try[B]): Try[B]": (self, f: Fn) =>
    attempt(() => flatMap(self, f) as Wrapper),
  "filter, withFilter(p: A => Boolean): Try[A]": (self, p: Predicate) =>
    attempt(() =>
      !self.isFull || p(self.value)
        ? self
        : failed(
            noSuchElement(`Predicate does not hold for ${show(self.value)}`),
          ),
    ),
  "recover[B >: A](pf: PartialFunction[Throwable, B]): Try[B]":
    recovering(success),
  "recoverWith[B >: A](pf: PartialFunction[Throwable, Try[B]]): Try[B]":
    recovering((value) => value as Wrapper),
  "fold[B](ifFailed: Throwable => B, ifSucceeded: A => B): B"(
    self,
    ifFailed: Fn,
    ifSucceeded: Fn,
  ) {
    const result = attempt(() => map(self, ifSucceeded));
    return fold(result, ifFailed, itself);
  },
  "transform[B](ifSucceeded: A => Try[B], ifFailed: Throwable => Try[B]): Try[B]":
    (self, ifSucceeded: Fn, ifFailed: Fn) =>
      attempt(() => fold(self, ifFailed, ifSucceeded) as Wrapper),
  "toEither: Either[Throwable, A]": (self) =>
    (self.isFull ? right : left)(self.value),
  "failed: Try[Throwable]": (self) =>
    self.isFull
      ? failed(failure("UnsupportedOperationException", "Success.failed"))
      : success(self.value),
});

declareMembers<Wrapper>("Try[Try[A]]", {
  "flatten: Try[A]": (self) => flatMap(self, itself),
});
declareMembers<Wrapper>("Success[A]", { "value: A": (self) => self.value });
declareMembers<Wrapper>("Failure[A]", {
  "exception: Throwable": (self) => self.value,
});
