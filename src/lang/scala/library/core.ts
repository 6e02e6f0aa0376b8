import { shippable } from "../../../engine/serializer/portable";
import { hashCode, scalaHash } from "../../../engine/values/hash";
import { fieldValues } from "../runtime/user-classes";
import {
  classNameOf,
  compare,
  hashOf,
  isTuple,
  show,
  strictlyEqual,
} from "../values/any";
import {
  ATTEMPT,
  NO_MATCH,
  TEST,
  type Fn,
  type Fn2,
  type PartialFn,
} from "../values/functions";
import { iteratorOf } from "../values/iterator";
import {
  failure,
  isThrowable,
  Throwable,
  THROWABLES,
} from "../values/throwable";
import { NONE, some } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";

// The top and bottom types, tuples, functions and exceptions.

for (const header of ["Any", "AnyVal", "Nothing", "Null"])
  declareClass(header, { in: "scala" });
for (const header of [
  "Self",
  "C",
  "CC[+A]",
  "Mapped[+A]",
  "Like[S, +A]",
  "Element[S]",
  "Tag[A]",
  "Runtime",
  "Class[+A]",
])
  declareClass(header);
declareClass("AnyRef", { in: "scala", base: Object });
declareClass("AnyRef", { in: "java.lang", named: "Object", base: Object });
declareClass("Serializable", { in: "scala java.io", base: Object });
declareClass("Product", { in: "scala", base: Object, test: isTuple });
declareClass("ClassTag[A]", { in: "scala.reflect" });
declareClass("Unit", { in: "scala", test: (value) => value === undefined });

class JvmClass {
  constructor(readonly name: string) {}
  equals(other: unknown): boolean {
    return other instanceof JvmClass && other.name === this.name;
  }
  hashCode(): number {
    return hashCode(this.name);
  }
  toString(): string {
    return `class ${this.name}`;
  }
}

declareMembers<unknown>("Any", {
  "toString: String": (self) => {
    if (self === null) throw failure("NullPointerException", null);
    return show(self);
  },
  "hashCode: Int": hashOf,
  "##(): Int": scalaHash,
  "equals(other: Any): Boolean": strictlyEqual,
  "eq(other: Any): Boolean": (self, other) => self === other,
  "ne(other: Any): Boolean": (self, other) => self !== other,
  "->, →[B](value: B): (Self, B)": (self, value) => [self, value],
  "getClass: Class[Any]": (self) => new JvmClass(classNameOf(self)),
  "synchronized[B](body: => B): B": (_self, body: () => unknown) => body(),
});
declareMembers<JvmClass>("Class[A]", {
  "getName: String": ({ name }) => name,
  "getSimpleName: String": ({ name }) => /[^.$]*\$?\d*$/.exec(name)![0],
});

const fieldsOf = (product: object): unknown[] =>
  isTuple(product) ? product : fieldValues(product);
declareMembers<object>("Product", {
  "productArity: Int": (self) => fieldsOf(self).length,
  "productElement(n: Int): Any": (self, n: number) => fieldsOf(self)[n],
  "productIterator: Iterator[Any]": (self) => iteratorOf(fieldsOf(self)),
  "productPrefix: String": (self) =>
    /([^.$]*)\$?\d*$/.exec(classNameOf(self))![1],
});

for (let arity = 0; arity <= 22; arity++) {
  const names = Array.from({ length: arity }, (_, i) => `T${i + 1}`);
  const params = [...names.map((name) => `-${name}`), "+R"].join(", ");
  declareClass(`Function${arity}[${params}]`, {
    in: "scala",
    test: (value) => typeof value === "function",
  });
  if (arity === 0) continue;
  declareClass(
    `Tuple${arity}[+${names.join(", +")}] extends Product with Serializable`,
    { in: "scala", test: (value) => isTuple(value) && value.length === arity },
  );
  const fields = names.map((name, i) => `_${i + 1}: ${name}`).join(", ");
  const signature = `apply, new[${names.join(", ")}](${fields}): Tuple${arity}[${names.join(", ")}]`;
  declareObject(`Tuple${arity}`, {
    [signature]: (...items: unknown[]) => items,
  });
}
declareMembers<unknown[]>("Tuple2[A, B]", {
  "swap: (B, A)": ([first, second]) => [second, first],
});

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
declareClass("PartialFunction[-A, +B] extends Function1[A, B]", {
  in: "scala",
});
declareMembers<PartialFn>("PartialFunction[A, B]", {
  "isDefinedAt(x: A): Boolean": (self, x) => self(x, TEST) !== NO_MATCH,
  "lift: A => Option[B]": lifted,
  "orElse[U >: B](other: PartialFunction[A, U]): PartialFunction[A, U]": either,
  "applyOrElse[U >: B](x: A, default: A => U): U": (self, x, otherwise: Fn) =>
    either(self, otherwise)(x),
});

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

for (const [home, classes] of Object.entries(THROWABLES)) {
  for (const [name, parent] of Object.entries(classes)) {
    const homes = name === "NoSuchElementException" ? `scala ${home}` : home;
    declareClass(`${name} extends ${parent}`, {
      in: homes,
      base: Throwable,
      test: (value) => isThrowable(value, name),
    });
    declareObject(name, {
      [`new(message: String = null, cause: Throwable = null): ${name}`]: (
        message: string | null = null,
        cause?: Error,
      ) => failure(name, message, cause),
      [`new(cause: Throwable): ${name}`]: (cause: Error) =>
        failure(name, show(cause), cause),
    });
  }
}
declareMembers<Error>("Throwable", {
  "getMessage, getLocalizedMessage: String": (self) =>
    self instanceof Throwable ? self.getMessage() : self.message,
  "getCause: Throwable": (self) =>
    self instanceof Throwable ? self.reason : causeOf(self),
  // It would go to standard error, which is not shown.
  "printStackTrace: Unit": () => {},
});

/** The engine keeps a task's own exception as text. */
function causeOf(error: Error): Error | null {
  if (error.message === "Task not serializable")
    return failure("NotSerializableException", null);
  const cause = (error as Throwable).details?.task?.cause;
  const [, name, text] = /^(\w+): ([^]*)/.exec(cause ?? "") ?? [];
  return name ? failure(name, text || null) : null;
}
