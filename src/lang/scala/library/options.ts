import type { Pair } from "../../../engine/values/value";
import { same } from "../values/any";
import {
  ATTEMPT,
  NO_MATCH,
  type Fn,
  type PartialFn,
  type Predicate,
  type Thunk,
} from "../values/functions";
import { noSuchElement } from "../values/throwable";
import {
  left,
  NONE,
  optionIf,
  optionOf,
  right,
  some,
  Wrapper,
} from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";

// Option, and what Either and Try share with it.

export const isOneOf =
  (...kinds: string[]) =>
  (value: unknown): boolean =>
    value instanceof Wrapper && kinds.includes(value.kind);
export const content = (self: Wrapper): Wrapper => some(self.value);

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

export const flatMap = (self: Wrapper, f: Fn): unknown =>
  self.isFull ? f(self.value) : self;
export const map = (self: Wrapper, f: Fn): Wrapper =>
  self.isFull ? new Wrapper(self.kind, f(self.value)) : self;
export const fold = (self: Wrapper, ifEmpty: Fn, ifFull: Fn): unknown =>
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
declareMembers<Wrapper<Pair>>("Option[(A, B)]", {
  "unzip: (Option[A], Option[B])": (self) =>
    [0, 1].map((side) => optionIf(self.isFull, () => self.value[side])),
});
declareMembers<Wrapper>("Option[Option[A]]", {
  "flatten: Option[A]": (self) => (self.isFull ? self.value : self),
});
