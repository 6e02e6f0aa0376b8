import { shippable } from "../../../engine/serializer/portable";
import {
  ATTEMPT,
  itself,
  NO_MATCH,
  TEST,
  type Fn,
  type Fn2,
  type PartialFn,
} from "../values/functions";
import { NONE, some } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";

// Functions and partial functions.

for (let arity = 0; arity <= 22; arity++) {
  const params = Array.from({ length: arity }, (_, i) => `-T${i + 1}`);
  declareClass(`Function${arity}[${[...params, "+R"].join(", ")}]`, {
    in: "scala",
    test: (value) => typeof value === "function",
  });
}

const composed = shippable(
  "scala.composed",
  (first: Fn, second: Fn): Fn =>
    (value) =>
      second(first(value)),
);
const tupled = shippable(
  "scala.tupled",
  (f: Fn2): Fn =>
    (pair) =>
      f(...(pair as [unknown, unknown])),
);
const applied = shippable(
  "scala.applied",
  (f: Fn2, first: unknown): Fn =>
    (second) =>
      f(first, second),
);
const lifted = shippable("scala.lifted", (f: PartialFn): Fn => (value) => {
  const result = f(value, ATTEMPT);
  return result === NO_MATCH ? NONE : some(result);
});
const either = shippable(
  "scala.either",
  (first: PartialFn, second: PartialFn): PartialFn =>
    (value, mode) => {
      const result = first(value, mode ?? ATTEMPT);
      return result === NO_MATCH ? second(value, mode) : result;
    },
);

declareMembers<Fn>("Function1[A, R]", {
  "andThen[B](next: R => B): A => B": composed,
  "compose[B](first: B => A): B => R": (self, first: Fn) =>
    composed(first, self),
});
declareMembers<Fn2>("Function2[A, B, R]", {
  "tupled: ((A, B)) => R": tupled,
  "curried: A => B => R": shippable(
    "scala.curried",
    (f: Fn2): Fn =>
      (first) =>
        applied(f, first),
  ),
});
declareMembers<Fn2>("Function3[A, B, D, R]", {
  "tupled: ((A, B, D)) => R": tupled,
});
declareMembers<Fn2>("Function4[A, B, D, E, R]", {
  "tupled: ((A, B, D, E)) => R": tupled,
});
declareMembers<Fn2>("Function5[A, B, D, E, F, R]", {
  "tupled: ((A, B, D, E, F)) => R": tupled,
});
declareObject(
  "Function",
  {
    "tupled[A, B, R](f: (A, B) => R): ((A, B)) => R": tupled,
    "chain[A](steps: Seq[A => A]): A => A": (steps: Iterable<Fn>) =>
      [...steps].reduce((first, next) => composed(first, next), itself),
    "const[A, B](x: A)(y: B): A": itself,
  },
  { in: "scala" },
);

declareClass("PartialFunction[-A, +B] extends Function1[A, B]", {
  in: "scala",
});
declareMembers<PartialFn>("PartialFunction[A, B]", {
  "isDefinedAt(x: A): Boolean": (self, x) => self(x, TEST) !== NO_MATCH,
  "lift: A => Option[B]": lifted,
  "andThen[D](next: B => D): PartialFunction[A, D]": shippable(
    "scala.followed",
    (first: PartialFn, next: Fn): PartialFn =>
      (value, mode) => {
        const result = first(value, mode);
        return mode === TEST || result === NO_MATCH ? result : next(result);
      },
  ),
  "orElse[U >: B](other: PartialFunction[A, U]): PartialFunction[A, U]": either,
  "applyOrElse[U >: B](x: A, default: A => U): U": (self, x, otherwise: Fn) =>
    either(self, otherwise)(x),
});
