import type { Runtime } from "../runtime/runtime";
import { each, type Source } from "../values/collection";
import { LazyList } from "../values/lazy-list";
import { char, INT_MAX, type Char } from "../values/numbers";
import { Random } from "../values/random";
import { asSequence, like } from "../values/sequences";
import { failure } from "../values/throwable";
import {
  declareClass,
  declareMembers,
  declareObject,
  type Table,
} from "./catalog";

const unseeded = ({ process }: Runtime): Random => Random.unseeded(process);

function nextInt(self: Random, bound: number): number {
  if (bound <= 0)
    throw failure("IllegalArgumentException", "bound must be positive");
  return self.nextInt(bound);
}

function nextGaussian(self: Random): number {
  const spare = self.spareGaussian;
  self.spareGaussian = null;
  if (spare !== null) return spare;
  for (;;) {
    const [x, y] = [2 * self.nextDouble() - 1, 2 * self.nextDouble() - 1];
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    self.spareGaussian = y * scale;
    return x * scale;
  }
}

function nextLong(self: Random, bound: bigint): bigint {
  let [offset, left] = [0n, bound];
  while (left >= INT_MAX) {
    const bits = self.nextInt(2);
    const half = left >> 1n;
    const next = (bits & 2) === 0 ? half : left - half;
    if ((bits & 1) === 0) offset += left - next;
    left = next;
  }
  return offset + BigInt(nextInt(self, Number(left)));
}

function* alphanumeric(self: Random): Generator<Char> {
  const letters =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  for (;;) yield char(letters.charCodeAt(self.nextInt(letters.length)));
}

function shuffle(self: Random, source: Source): Source {
  const items = [...each(source)];
  for (let last = items.length - 1; last > 0; last--) {
    const other = self.nextInt(last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return like(source, items);
}

const DRAWS: Table<Random> = {
  "nextInt(): Int": (self) => self.next(32),
  "nextInt(bound: Int): Int": nextInt,
  "nextLong(): Long": (self) => self.nextLong(),
  "nextLong(bound: Long): Long": nextLong,
  "nextDouble(): Double": (self) => self.nextDouble(),
  "nextFloat(): Float": (self) => self.next(24) / 2 ** 24,
  "nextBoolean(): Boolean": (self) => self.next(1) !== 0,
  "nextGaussian(): Double": nextGaussian,
  "nextPrintableChar(): Char": (self) => char(self.nextInt(94) + 33),
  "between(min: Int, max: Int): Int": (self, min: number, max: number) =>
    min + nextInt(self, max - min),
  "between(min: Double, max: Double): Double": (
    self,
    min: number,
    max: number,
  ) => self.nextDouble() * (max - min) + min,
  "between(min: Long, max: Long): Long": (self, min: bigint, max: bigint) =>
    min + nextLong(self, max - min),
  "alphanumeric: LazyList[Char]": (self) =>
    LazyList.of("LazyList", alphanumeric(self)),
  "shuffle[A](items: Range): IndexedSeq[Int]": shuffle,
  "shuffle[A](items: Array[A]): Seq[A]": (self, items: Source) =>
    shuffle(self, asSequence(items)!),
  "shuffle[S](items: S): S": shuffle,
  "setSeed(seed: Long): Unit": (self, seed: bigint) =>
    Object.assign(self, new Random(seed)),
};

/** Java draws within a bound in its own way: from the top bits of a whole draw, until one is fair. */
function javaBounded(draw: () => bigint, bits: number, bound: bigint): bigint {
  if (bound <= 0n)
    throw failure("IllegalArgumentException", "bound must be positive");
  if ((bound & (bound - 1n)) === 0n) return draw() & (bound - 1n);
  for (;;) {
    const value = BigInt.asUintN(bits, draw()) >> 1n;
    if (BigInt.asIntN(bits, value + bound - 1n - (value % bound)) >= 0n)
      return value % bound;
  }
}

declareClass("Random extends Serializable", { in: "scala.util" });
declareClass("java.Random extends Random", { in: "java.util" });
declareMembers("Random", DRAWS);
declareMembers<Random>("java.Random", {
  "nextLong(bound: Long): Long": (self, bound: bigint) =>
    javaBounded(() => self.nextLong(), 64, bound),
  "nextInt(origin: Int, bound: Int): Int": (
    self,
    origin: number,
    bound: number,
  ) =>
    origin +
    Number(
      javaBounded(() => BigInt(self.next(32)), 32, BigInt(bound - origin)),
    ),
  "nextDouble(bound: Double): Double": (self, bound: number) =>
    self.nextDouble() * bound,
});
for (const id of ["Random", "java.Random"])
  declareObject(id, {
    [`new(seed: Long): ${id}`]: (seed: bigint) => new Random(seed),
    [`new()(using runtime: Runtime): ${id}`]: unseeded,
  });
declareObject(
  "ThreadLocalRandom",
  { "current()(using runtime: Runtime): java.Random": unseeded },
  { in: "java.util.concurrent" },
);

// `Random` is also a generator itself. Until it is given a seed, it draws on the process's.
const seeded = new WeakMap<Runtime, Random>();
for (const [signature, draw] of Object.entries(DRAWS)) {
  declareObject("Random", {
    [signature.replace(/: [^:]+$/, "(using runtime: Runtime)$&")]: (
      ...values: never[]
    ) => {
      const runtime: Runtime = values.pop()!;
      if (signature.startsWith("setSeed"))
        seeded.set(runtime, unseeded(runtime));
      return draw(seeded.get(runtime) ?? unseeded(runtime), ...values);
    },
  });
}
