import { SERIALIZABLE } from "../../../engine/serializer/portable";
import { scalaHash } from "../../../engine/values/hash";
import { compare, hashOf, show, strictlyEqual } from "../values/any";
import { format } from "../values/format";
import {
  itself,
  type Fn,
  type Predicate,
  type Thunk,
} from "../values/functions";
import { JvmClass } from "../values/jvm-class";
import { LinkedList } from "../values/sequences";
import { failure } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";

// The top and bottom types, and what every value can do.

for (const header of ["Any", "AnyVal", "Nothing", "Null"])
  declareClass(header, { in: "scala" });
for (const header of [
  "Self",
  "C",
  "CC[+A]",
  "Mapped[+A]",
  "Like[S, +A]",
  "MappedLike[S, +A]",
  "ClassName[A]",
  "Element[S]",
  "Key[A]",
  "Nullable[A]",
  "Tag[A]",
  "Runtime",
  "Class[+A]",
])
  declareClass(header);
declareClass("AnyRef", { in: "scala", base: Object });
declareClass("AnyRef", { in: "java.lang", named: "Object", base: Object });
declareClass("Serializable", {
  in: "scala java.io",
  base: Object,
  test: (value) =>
    value !== null &&
    (typeof value !== "object" ||
      Array.isArray(value) ||
      value instanceof Error ||
      SERIALIZABLE in value),
});

declareClass("Cloneable", { in: "java.lang", base: Object });
declareClass("AutoCloseable", {
  in: "java.lang",
  base: Object,
  abstract: ["close"],
});
declareClass("Closeable extends AutoCloseable", {
  in: "java.io",
  base: Object,
});
declareClass("ClassTag[A]", { in: "scala.reflect" });
declareClass("Unit", { in: "scala", test: (value) => value === undefined });

function present(self: unknown): unknown {
  if (self === null) throw failure("NullPointerException", null);
  return self;
}

const isNil = (value: unknown): boolean =>
  value instanceof LinkedList && value.size === 0;
const identical = (self: unknown, other: unknown): boolean =>
  self === other || (isNil(self) && isNil(other));

declareMembers<unknown>("Any", {
  "toString: String": (self) => show(present(self)),
  "hashCode: Int": (self) => hashOf(present(self)),
  "##(): Int": scalaHash,
  "equals(other: Any): Boolean": (self, other) =>
    strictlyEqual(present(self), other),
  "eq(other: Any): Boolean": identical,
  "ne(other: Any): Boolean": (self, other) => !identical(self, other),
  "->, →[B](value: B): (Self, B)": (self, value) => [self, value],
  "getClass: Class[Any]": (self) => JvmClass.of(present(self)),
  "synchronized[B](body: => B): B": (_self, body: Thunk) => body(),
  "formatted(text: String): String": (self, text: string) =>
    format(text, [self]),
  "ensuring(holds: Self => Boolean): Self"(self, holds: Predicate) {
    if (!holds(self)) throw failure("AssertionError", "assertion failed");
    return self;
  },
});
declareMembers<JvmClass>("Class[A]", {
  "getName: String": ({ name }) => name,
  "getSimpleName: String": (self) => self.simpleName,
});
declareObject("scala.package", {
  "classOf[A](using name: ClassName[A]): Class[A]": (name: string) =>
    new JvmClass(name),
});

declareClass("ChainingOps[A]");
declareObject(
  "chaining",
  { "implicit[A](value: A): ChainingOps[A]": itself },
  { in: "scala.util" },
);
declareMembers<unknown>("ChainingOps[A]", {
  "pipe[B](f: A => B): B": (self, f: Fn) => f(self),
  "tap[U](f: A => U): A"(self, f: Fn) {
    f(self);
    return self;
  },
});

declareObject(
  "Objects",
  {
    "equals(a: Any, b: Any): Boolean": strictlyEqual,
    "hash(values: Any*): Int": (values: unknown[]) =>
      values.reduce(
        (hash: number, value) => (Math.imul(hash, 31) + hashOf(value)) | 0,
        1,
      ),
  },
  { in: "java.util" },
);

declareClass("Comparable[-A]", {
  in: "java.lang",
  base: Object,
  abstract: ["compareTo"],
});
declareClass("Ordered[-A] extends Comparable[A]", {
  in: "scala scala.math",
  base: Object,
  abstract: ["compare"],
});
declareMembers<unknown>("Comparable[A]", {
  "compareTo, compare(that: A): Int": compare,
  "<(that: A): Boolean": (self, that) => compare(self, that) < 0,
  "<=(that: A): Boolean": (self, that) => compare(self, that) <= 0,
  ">(that: A): Boolean": (self, that) => compare(self, that) > 0,
  ">=(that: A): Boolean": (self, that) => compare(self, that) >= 0,
});
