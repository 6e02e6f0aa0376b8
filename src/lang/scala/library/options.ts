import { isRefusal } from "../../../engine/errors";
import { same, show } from "../values/any";
import {
  ATTEMPT,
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
import {
  NONE,
  optionIf,
  optionOf,
  some,
  Wrapper,
  type WrapperKind,
} from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";

// Option, Either and Try.

const isOneOf =
  (...kinds: string[]) =>
  (value: unknown): boolean =>
    value instanceof Wrapper && kinds.includes(value.kind);
const wrap =
  (kind: WrapperKind) =>
  (value: unknown): Wrapper =>
    new Wrapper(kind, value);
const [left, right, success, failed] = [
  wrap("Left"),
  wrap("Right"),
  wrap("Success"),
  wrap("Failure"),
];
const content = (self: Wrapper): Wrapper => some(self.value);

declareClass("Option[+A] extends Product with Serializable", {
  in: "scala",
  view: "Iterable[A]",
  derives: "Iterable",
  test: isOneOf("Some", "None"),
});
declareClass("Some[+A] extends Option[A]", {
  in: "scala",
  derives: "Iterable",
  test: isOneOf("Some"),
});
declareClass("Either[+A, +B] extends Product with Serializable", {
  in: "scala scala.util",
  test: isOneOf("Left", "Right"),
});
declareClass("Left[+A, +B] extends Either[A, B]", {
  in: "scala scala.util",
  test: isOneOf("Left"),
});
declareClass("Right[+A, +B] extends Either[A, B]", {
  in: "scala scala.util",
  test: isOneOf("Right"),
});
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

declareObject("scala.package", { "None: Option[Nothing]": () => NONE });
declareObject("Option", {
  "apply[A](x: A): Option[A]": optionOf,
  "empty[A]: Option[A]": () => NONE,
  "when[A](condition: Boolean)(value: => A): Option[A]": optionIf,
  "unless[A](condition: Boolean)(value: => A): Option[A]": (
    condition: boolean,
    value: Thunk,
  ) => optionIf(!condition, value),
});
declareObject("Some", {
  "apply, new[A](value: A): Some[A]": some,
  "unapply[A](x: Some[A]): Option[A]": (x: Wrapper) => x,
});
declareObject("Left", {
  "apply[A, B](value: A): Left[A, B]": left,
  "unapply[A, B](x: Left[A, B]): Option[A]": content,
});
declareObject("Right", {
  "apply[A, B](value: B): Right[A, B]": right,
  "unapply[A, B](x: Right[A, B]): Option[B]": content,
});
declareObject("Either", {
  "cond[A, B](test: Boolean, right: => B, left: => A): Either[A, B]": (
    test: boolean,
    yes: Thunk,
    no: Thunk,
  ) => (test ? right(yes()) : left(no())),
});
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

for (const receiver of ["Option[A]", "Either[L, A]", "Try[A]"]) {
  const of = (element: string): string => receiver.replace("A]", `${element}]`);
  declareMembers<Wrapper>(receiver, {
    "getOrElse[B >: A](default: => B): B": (self, otherwise: Thunk) =>
      self.isFull ? self.value : otherwise(),
    [`orElse[B >: A](other: => ${of("B")}): ${of("B")}`]: (
      self,
      other: Thunk,
    ) => (self.isFull ? self : other()),
    "foreach[U](f: A => U): Unit": (self, f: Fn) =>
      self.isFull && f(self.value),
    "exists(p: A => Boolean): Boolean": (self, p: Predicate) =>
      self.isFull && p(self.value),
    "forall(p: A => Boolean): Boolean": (self, p: Predicate) =>
      !self.isFull || p(self.value),
    "contains(elem: Any): Boolean": (self, elem) =>
      self.isFull && same(self.value, elem),
    "toOption: Option[A]": (self) => (self.isFull ? content(self) : NONE),
    "isDefined, isRight, isSuccess: Boolean": (self) => self.isFull,
    "isEmpty, isLeft, isFailure: Boolean": (self) => !self.isFull,
  });
}

const flatMap = (self: Wrapper, f: Fn): unknown =>
  self.isFull ? f(self.value) : self;
const map = (self: Wrapper, f: Fn): Wrapper =>
  self.isFull ? new Wrapper(self.kind, f(self.value)) : self;
const fold = (self: Wrapper, ifEmpty: Fn, ifFull: Fn): unknown =>
  (self.isFull ? ifFull : ifEmpty)(self.value);

declareMembers<Wrapper>("Option[A]", {
  "get, value: A": (self) => {
    if (self.isFull) return self.value;
    throw noSuchElement("None.get");
  },
  "orNull: A": (self) => self.value,
  "map[B](f: A => B): Option[B]": map,
  "flatMap[B](f: A => Option[B]): Option[B]": flatMap,
  "filter, withFilter, find(p: A => Boolean): Option[A]": (
    self,
    p: Predicate,
  ) => (self.isFull && p(self.value) ? self : NONE),
  "filterNot(p: A => Boolean): Option[A]": (self, p: Predicate) =>
    self.isFull && !p(self.value) ? self : NONE,
  "collect[B](pf: PartialFunction[A, B]): Option[B]": (self, pf: PartialFn) => {
    const result = self.isFull ? pf(self.value, ATTEMPT) : NO_MATCH;
    return result === NO_MATCH ? NONE : some(result);
  },
  "fold[B](ifEmpty: => B)(f: A => B): B": fold,
  "zip[B](that: Option[B]): Option[(A, B)]": (self, that: Wrapper) =>
    optionIf(self.isFull && that.isFull, () => [self.value, that.value]),
  "toRight[X](left: => X): Either[X, A]": (self, other: Thunk) =>
    self.isFull ? right(self.value) : left(other()),
  "toLeft[X](right: => X): Either[A, X]": (self, other: Thunk) =>
    self.isFull ? left(self.value) : right(other()),
});
declareMembers<Wrapper>("Option[Option[A]]", {
  "flatten: Option[A]": (self) => (self.isFull ? self.value : self),
});

const swap = (self: Wrapper): Wrapper =>
  (self.isFull ? left : right)(self.value);
declareClass("LeftProjection[+A, +B]");
declareMembers<Wrapper>("Either[A, B]", {
  "map[D](f: B => D): Either[A, D]": map,
  "flatMap[L >: A, D](f: B => Either[L, D]): Either[L, D]": flatMap,
  "fold[D](ifLeft: A => D, ifRight: B => D): D": fold,
  "filterOrElse[L >: A](p: B => Boolean, zero: => L): Either[L, B]": (
    self,
    p: Predicate,
    zero: Thunk,
  ) => (!self.isFull || p(self.value) ? self : left(zero())),
  "swap: Either[B, A]": swap,
  "left: LeftProjection[A, B]": swap,
  "right: Either[A, B]": (self) => self,
  "get: B": (self) => {
    if (self.isFull) return self.value;
    throw noSuchElement("Either.right.get on Left");
  },
});
declareMembers<Wrapper>("LeftProjection[A, B]", {
  "get: A": (self) => {
    if (self.isFull) return self.value;
    throw noSuchElement("Either.left.get on Right");
  },
  "getOrElse[D >: A](default: => D): D": (self, otherwise: Thunk) =>
    self.isFull ? self.value : otherwise(),
  "map[D](f: A => D): Either[D, B]": (self, f: Fn) => swap(map(self, f)),
  "toOption: Option[A]": (self) => (self.isFull ? content(self) : NONE),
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
  "fold[B](ifFailed: Throwable => B, ifSucceeded: A => B): B": fold,
  "toEither: Either[Throwable, A]": (self) =>
    (self.isFull ? right : left)(self.value),
  "failed: Try[Throwable]": (self) =>
    self.isFull
      ? failed(failure("UnsupportedOperationException", "Success.failed"))
      : success(self.value),
});
