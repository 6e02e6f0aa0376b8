import { BigInteger } from "../values/big-numbers";
import { magnitude, type Char } from "../values/numbers";
import { NumericRange, Range } from "../values/ranges";
import { declareClass, declareMembers, declareObject } from "./catalog";

declareClass("Range extends IndexedSeq[Int]", {
  in: "scala scala.collection.immutable",
  derives: "IndexedSeq",
  test: (value) => value instanceof Range,
});
declareClass("NumericRange[A] extends IndexedSeq[A]", {
  in: "scala.collection.immutable",
  derives: "IndexedSeq",
});
declareClass("Inclusive extends Range", {
  in: "scala.collection.immutable.Range",
  derives: "IndexedSeq",
});

const ints =
  (isInclusive: boolean) =>
  (start: number, end: number, step = 1): Range =>
    new Range(start, end, step, isInclusive);

declareObject("Range", {
  "apply(start: Int, end: Int, step: Int = 1): Range": ints(false),
  "inclusive(start: Int, end: Int, step: Int = 1): Inclusive": ints(true),
});
declareMembers<number>("Int", {
  "until(end: Int, step: Int = 1): Range": ints(false),
  "to(end: Int, step: Int = 1): Inclusive": ints(true),
});
declareMembers<Range>("Range", {
  "by(step: Int): Range": (self, step: number) =>
    new Range(self.start, self.end, step, self.isInclusive),
  "start: Int": (self) => self.start,
  "end: Int": (self) => self.end,
  "step: Int": (self) => self.step,
  "isInclusive: Boolean": (self) => self.isInclusive,
  "reverse: Range": (self) => self.reversed(),
  "distinct: Range": (self) => self,
});

type Whole = bigint | Char | BigInteger;
const wholeOf = (value: Whole): bigint =>
  value instanceof BigInteger ? value.unscaled : BigInt(magnitude(value));

for (const id of ["Long", "Char", "BigInt"] as const) {
  const type = `NumericRange[${id}]`;
  const range =
    (isInclusive: boolean) =>
    (start: Whole, end: Whole, step: Whole = 1n): NumericRange =>
      new NumericRange(
        id,
        wholeOf(start),
        wholeOf(end),
        wholeOf(step),
        isInclusive,
      );
  declareMembers<Whole>(id, {
    [`until(end: ${id}, step: ${id} = 1): ${type}`]: range(false),
    [`to(end: ${id}, step: ${id} = 1): ${type}`]: range(true),
  });
  declareMembers<NumericRange>(type, {
    [`by(step: ${id}): ${type}`]: (self, step: Whole) => self.by(wholeOf(step)),
  });
}
