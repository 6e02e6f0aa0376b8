import { fieldNamesOf, fieldValues } from "../runtime/user-classes";
import { isTuple } from "../values/any";
import { iteratorOf } from "../values/iterator";
import { JvmClass } from "../values/jvm-class";
import { LinkedList } from "../values/sequences";
import { some, Wrapper } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { inBounds } from "./sequences";

// Tuples, and what case classes have in common with them.

const fieldsOf = (product: object): unknown[] =>
  isTuple(product)
    ? product
    : product instanceof Wrapper
      ? product.kind === "None"
        ? []
        : [product.value]
      : fieldValues(product);
const namesOf = (product: object): string[] =>
  isTuple(product) ? product.map((_, i) => `_${i + 1}`) : fieldNamesOf(product);

declareClass("Product", {
  in: "scala",
  base: Object,
  test: (value) =>
    isTuple(value) || value instanceof Wrapper || value instanceof LinkedList,
});
declareMembers<object>("Product", {
  "productArity: Int": (self) => fieldsOf(self).length,
  "productElement(n: Int): Any": (self, n: number) =>
    fieldsOf(self)[inBounds(n, fieldsOf(self).length)],
  "productIterator: Iterator[Any]": (self) => iteratorOf(fieldsOf(self)),
  "productElementNames: Iterator[String]": (self) => iteratorOf(namesOf(self)),
  "productPrefix: String": (self) => JvmClass.of(self).simpleName.split("$")[0],
});

for (let arity = 1; arity <= 22; arity++) {
  const names = Array.from({ length: arity }, (_, i) => `T${i + 1}`);
  const fields = names.map((name, i) => `_${i + 1}: ${name}`).join(", ");
  const params = `[${names.join(", ")}]`;
  declareClass(
    `Tuple${arity}[+${names.join(", +")}] extends Product with Serializable`,
    { in: "scala", test: (value) => isTuple(value) && value.length === arity },
  );
  declareObject(`Tuple${arity}`, {
    [`apply, new${params}(${fields}): Tuple${arity}${params}`]: (
      ...items: unknown[]
    ) => items,
    [`unapply${params}(x: Tuple${arity}${params}): Option[Tuple${arity}${params}]`]:
      some,
  });
}

const copy = (self: unknown[], ...given: unknown[]): unknown[] =>
  self.map((item, i) => (given[i] === undefined ? item : given[i]));
declareMembers<unknown[]>("Tuple2[A, B]", {
  "swap: (B, A)": ([first, second]) => [second, first],
  "copy(_1: A = same, _2: B = same): (A, B)": copy,
});
declareMembers<unknown[]>("Tuple3[A, B, D]", {
  "copy(_1: A = same, _2: B = same, _3: D = same): (A, B, D)": copy,
});
declareObject(
  "Arrow",
  { "unapply[A, B](x: (A, B)): Option[(A, B)]": some },
  { in: "scala", named: "->" },
);
