import type { Fn, Predicate, Thunk } from "../values/functions";
import { list } from "../values/sequences";
import { noSuchElement } from "../values/throwable";
import {
  failed,
  left,
  NONE,
  right,
  success,
  type Wrapper,
} from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { content, flatMap, fold, isOneOf, map } from "./options";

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
  "toSeq: Seq[B]": (self) => list([...self]),
  "left: LeftProjection[A, B]": swap,
  "right: Either[A, B]": (self) => self,
  "get: B": (self) => {
    if (self.isFull) return self.value;
    throw noSuchElement("Either.right.get on Left");
  },
});
declareMembers<Wrapper>("Either[A, A]", { "merge: A": (self) => self.value });
declareMembers<Wrapper>("Either[Throwable, B]", {
  "toTry: Try[B]": (self) => (self.isFull ? success : failed)(self.value),
});
declareMembers<Wrapper>("Left[A, B]", { "value: A": (self) => self.value });
declareMembers<Wrapper>("Right[A, B]", { "value: B": (self) => self.value });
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
