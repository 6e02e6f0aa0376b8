import type { Source } from "../values/collection";
import type { Thunk } from "../values/functions";
import { LazyList } from "../values/lazy-list";
import { unsupportedOperation } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { declareFactory } from "./factories";
import { declareLazyFactory, LAZY_STEPS } from "./lazy-steps";

/** A LazyList waits with its head too. A Stream asks for it at once. */
function* consed(head: Thunk<unknown>, tail: Thunk<Source>): Source {
  yield head();
  yield* tail();
}

for (const id of ["LazyList", "Stream"]) {
  const make = (source: Source): LazyList => LazyList.of(id, source);
  declareClass(`${id}[+A] extends Seq[A]`, {
    in: "scala scala.collection.immutable",
    test: (value) => value instanceof LazyList && value.kind === id,
  });
  declareLazyFactory(id, make);
  declareFactory(id, make);
  const cons = (head: Thunk<unknown>, tail: Thunk<Source>): LazyList =>
    make(consed(head, tail));
  declareObject(id, {
    [`cons[A](head: => A, tail: => ${id}[A]): ${id}[A]`]: cons,
  });
  // The compiler turns `head #:: tail` into this, so that both can wait.
  declareObject("Deferred", {
    [`#::[A](head: => A, tail: => ${id}[A]): ${id}[A]`]: cons,
  });
  for (const [signature, step] of Object.entries(LAZY_STEPS))
    declareMembers<LazyList>(`${id}[A]`, {
      [signature]: (self, ...rest) => make(step(self, ...rest)),
    });
  declareMembers<LazyList>(`${id}[A]`, {
    "apply(index: Int): A": (self, index: number) => self.at(index),
    "tail: C"(self) {
      if (self.has(0)) return self.tail;
      throw unsupportedOperation(
        `tail of empty ${id === "Stream" ? "stream" : "lazy list"}`,
      );
    },
    "force: C"(self) {
      self.has(Infinity);
      return self;
    },
  });
}
declareMembers<Source>("IterableOnce[A]", {
  "toStream: Stream[A]": (self) => LazyList.of("Stream", self),
});
