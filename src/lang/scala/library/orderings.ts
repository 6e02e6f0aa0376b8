import type { Fn } from "../values/functions";
import {
  chainedOrdering,
  NATURAL,
  optionOrdering,
  orderingBy,
  orderingFromLessThan,
  reverseOrdering,
  tupleOrdering,
  type Ordering,
} from "../values/ordering";
import { declareClass, declareMembers, declareObject } from "./catalog";

declareClass("Comparator[A]", {
  in: "java.util",
  base: Object,
  abstract: ["compare"],
});
declareClass("Ordering[A] extends Comparator[A] with Serializable", {
  in: "scala scala.math",
  base: Object,
  abstract: ["compare"],
});

declareMembers<Ordering>("Comparator[A]", {
  "compare(x: A, y: A): Int": (self, x, y) => self.compare(x, y),
  "reverse, reversed: Ordering[A]": reverseOrdering,
  "lt(x: A, y: A): Boolean": (self, x, y) => self.compare(x, y) < 0,
  "lteq(x: A, y: A): Boolean": (self, x, y) => self.compare(x, y) <= 0,
  "gt(x: A, y: A): Boolean": (self, x, y) => self.compare(x, y) > 0,
  "gteq(x: A, y: A): Boolean": (self, x, y) => self.compare(x, y) >= 0,
  "equiv(x: A, y: A): Boolean": (self, x, y) => self.compare(x, y) === 0,
  "max(x: A, y: A): A": (self, x, y) => (self.compare(x, y) >= 0 ? x : y),
  "min(x: A, y: A): A": (self, x, y) => (self.compare(x, y) <= 0 ? x : y),
  "on[B](f: B => A): Ordering[B]": (self, f: Fn) => orderingBy(f, self),
  "orElse(other: Ordering[A]): Ordering[A]": chainedOrdering,
  "orElseBy[B](f: A => B)(implicit ord: Ordering[B]): Ordering[A]": (
    self,
    f: Fn,
    ord: Ordering,
  ) => chainedOrdering(self, orderingBy(f, ord)),
});

declareClass("DoubleOrdering extends Ordering[Double]");
declareMembers("DoubleOrdering", {
  "TotalOrdering, IeeeOrdering: Ordering[Double]": (self) => self,
});
declareObject("Ordering", {
  "apply[A](implicit ord: Ordering[A]): Ordering[A]": (ord: Ordering) => ord,
  "by[A, B](f: A => B)(implicit ord: Ordering[B]): Ordering[A]": orderingBy,
  "fromLessThan[A](less: (A, A) => Boolean): Ordering[A]": orderingFromLessThan,
  "Option[A](implicit ord: Ordering[A]): Ordering[Option[A]]": optionOrdering,
  "Tuple2[A, B](implicit first: Ordering[A], second: Ordering[B]): Ordering[(A, B)]":
    tupleOrdering,
  "Tuple3[A, B, D](implicit first: Ordering[A], second: Ordering[B], third: Ordering[D]): Ordering[(A, B, D)]":
    tupleOrdering,
  "Double: DoubleOrdering": () => NATURAL,
  ...Object.fromEntries(
    ["Int", "Long", "String", "Char", "Boolean", "Float"].map((id) => [
      `${id}: Ordering[${id}]`,
      () => NATURAL,
    ]),
  ),
});

// `import ordering._` and `import Ordering.Implicits._` give a value the operators of its Ordering.
type Operand = [value: unknown, ordering: Ordering];

declareClass("OrderingOps[A]");
declareMembers<Ordering>("Ordering[A]", {
  "implicit(value: A): OrderingOps[A]": (self, value) => [value, self],
});
const WITH_OPERATORS = {
  "implicit[A](value: A)(implicit ord: Ordering[A]): OrderingOps[A]": (
    ...operand: Operand
  ) => operand,
};
declareObject("Ordering.Implicits", WITH_OPERATORS, {});
declareObject("Ordering", { "Implicits: Ordering.Implicits$": () => null });
declareObject("Ordered", WITH_OPERATORS);
declareMembers<Operand>("OrderingOps[A]", {
  "compare(that: A): Int": ([value, ord], that) => ord.compare(value, that),
  "<(that: A): Boolean": ([value, ord], that) => ord.compare(value, that) < 0,
  "<=(that: A): Boolean": ([value, ord], that) => ord.compare(value, that) <= 0,
  ">(that: A): Boolean": ([value, ord], that) => ord.compare(value, that) > 0,
  ">=(that: A): Boolean": ([value, ord], that) => ord.compare(value, that) >= 0,
  "max(that: A): A": ([value, ord], that) =>
    ord.compare(value, that) >= 0 ? value : that,
  "min(that: A): A": ([value, ord], that) =>
    ord.compare(value, that) <= 0 ? value : that,
});
