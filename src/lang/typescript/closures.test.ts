import { describe, expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { runToEnd } from "../../cluster/run.fixture";

async function printed(source) {
  const { output } = await runToEnd(
    `const three = sc.parallelize([1, 2, 3], 1);\n${source}`,
  );
  return output.trimEnd();
}

/** `f` must do to 1, 2 and 3 on an executor just what it does on the driver. */
async function expectSameOnExecutor(declarations) {
  const lines = await printed(`${declarations}
    println(JSON.stringify(three.map(f).collect()));
    println(JSON.stringify([1, 2, 3].map((n) => f(n))));`);
  const [shipped, local] = lines.split("\n");
  expect(shipped).toBe(local);
  expect(JSON.parse(local)).toHaveLength(3);
}

describe("a function does on an executor what it does on the driver", () => {
  test.each(
    Object.entries({
      constants: `const k = 10, s = "x"; const f = (n) => s + n * k;`,
      "a hoisted helper": `const f = (n) => twice(n); function twice(n) { return 2 * n; }`,
      recursion: `function f(n) { return n < 2 ? 1 : n * f(n - 1); }`,
      "mutual recursion": `const f = (n) => n === 0 || odd(n - 1); const odd = (n) => n !== 0 && f(n - 1);`,
      "a named expression": `const f = function down(n) { return n ? 1 + down(n - 1) : 0; };`,
      currying: `const add = (a) => (b) => a + b; const [p, q] = [add(1), add(20)]; const f = (n) => p(q(n));`,
      "a loop's variables": `const fs = []; for (let i = 0; i < 3; i++) fs.push((n) => n * i++); const f = (n) => fs.map((g) => g(n));`,
      "a counter shared by two functions": `let c = 0; const bump = () => c++; const f = (n) => { bump(); return { c }; };`,
      "two counters from one declaration": `const make = () => { let c = 0; return () => ++c; }; const a = make(), b = make(); const f = () => [a(), a(), b()];`,
      "destructuring into shared variables": `let a = 0, b = 1; const f = () => { [a, b] = [b, a + b]; ({ a = 7 } = { a }); return a; };`,
      "a function that is reassigned": `let g = (n) => n; const f = (n) => { const r = g(n); g = (m) => -m; return r; };`,
      "built-ins": `const { max } = Math, up = String.prototype.toUpperCase; const f = (n) => up.call("a" + max(n, 2));`,
      "a built-in itself": `const f = Math.sqrt;`,
      "a bound function": `function scale(k, n) { return this.base + k * n; } const f = scale.bind({ base: 1 }, 10);`,
      collections: `const m = new Map([[1, new Set([5n])]]), d = new Date(0), r = /2/, t = new Float64Array([0.5]); const f = (n) => [m.get(n)?.has(5n), d.getTime(), r.test("" + n), t[0]];`,
      "cycles and sharing": `const a = { list: [] }; a.self = a; const b = a.list; const f = (n) => { b.push(n); return a.self.self.list.length; };`,
      "an object's methods and accessors": `const o = { k: 2, get big() { return this.k * 100; }, set big(v) { this.k = v; }, *each(n) { yield n; }, ["a" + "b"](n) { return n + this.big; } }; const f = (n) => { o.big = n; return [o.ab(n), ...o.each(n)]; };`,
      "an enum": `enum Size { Small = 1, Large } const f = (n) => Size[n] ?? Size.Large;`,
      "a function's own properties": `function f(n) { return n + f.offset; } f.offset = 5;`,
      "default parameters": `const k = 4; const f = (n, m = k) => n * m;`,
      "shadowed names": `const n = 100, console = 7; const f = (n) => { { const n = 0; } return n + console; };`,
      "a class and its ancestors": `const unit = "m"; class A { constructor(public v) {} show() { return this.v + unit; } } class B extends A { show() { return "b" + super.show(); } } const f = (n) => new B(n).show();`,
      "a superclass that uses its subclass": `class A { make() { return new B().v; } } class B extends A { v = 9; } const f = () => new B().make();`,
      "static members": `class U { static k = 3; static #h = 1; static times(n) { return n * U.k + U.#h; } } U.k = 4; const f = U.times;`,
      "private fields": `class P extends Serializable { #v = 2; #twice() { return this.#v * 2; } get(n) { return [n * this.#twice(), #v in this]; } } const p = new P(); const f = (n) => p.get(n);`,
      "implements Serializable": `class P implements Iterable<number>, Serializable { v = 2; *[Symbol.iterator]() { yield this.v; } } const p = new P(); const f = (n) => [n, ...p];`,
      "an interface that extends Serializable": `interface Rule extends Serializable {} class P implements Rule { v = 2; } const p = new P(); const f = (n) => n * p.v;`,
      "an arrow field": `class P extends Serializable { k = 5; f = (n) => [0].map(() => n + this.k); } const { f } = new P();`,
      "a method bound in the constructor": `class P extends Serializable { k = 5; constructor() { super(); this.f = this.f.bind(this); } f(n) { return n + this.k; } } const { f } = new P();`,
      "an error": `class Odd extends Error { code = 7; } const e = new Odd("no"); const f = () => [e instanceof Odd, e.message, e.code];`,
      "no semicolons": `const g = () => { return 1 }\n;[1].forEach(g)\nconst h = () => {}\nconst f = (n) => n + g()\n`,
      "a function declared in a case": `let f; switch (1) { case 1: f = inner; function inner(n) { return -n; } }`,
      "a function declared in another case": `let f; switch (2) { case 1: function inner(n) { return -n; } case 2: f = inner; }`,
      "a field named constructor": `class P extends Serializable { twice(n) { return this.constructor * n; } } const p = Object.assign(new P(), { constructor: 2 }); const f = (n) => p.twice(n);`,
      imports: `import { HashPartitioner as H } from "shuffleboard"; export const f = (n) => new H(2).getPartition(n);`,
    }),
  )("%s", (_name, declarations) => expectSameOnExecutor(declarations));
});

test("each task has its own copy of a variable, and the driver's is untouched", async () => {
  const source = `let seen = 0;
    println(sc.parallelize([1, 2, 3, 4, 5, 6], 3).map(() => ++seen).collect());
    println(seen);`;
  expect(await printed(source)).toBe("[1, 2, 1, 2, 1, 2]\n0");
});

test("a variable is read at the action, not at the transformation", async () => {
  const source = `let k = 1; const scaled = three.map((n) => n * k + later); const later = 0;
    println(scaled.collect()); k = 10; println(scaled.collect());`;
  expect(await printed(source)).toBe("[1, 2, 3]\n[10, 20, 30]");
});

test("a class sees the driver's latest variables in every job", async () => {
  const source = `let k = 1; class A { static f(n) { return n * k; } }
    println(three.map(A.f).collect()); k = 2; println(three.map(A.f).collect());`;
  expect(await printed(source)).toBe("[1, 2, 3]\n[2, 4, 6]");
});

test("an executor runs neither the program's top level nor a static initialiser", async () => {
  const source = `println("top"); class A { static k = (println("static"), 2); static { println("block"); } }
    println(three.map((n) => n * A.k).collect());`;
  expect(await printed(source)).toBe("top\nstatic\nblock\n[2, 4, 6]");
});

test("instances keep their class through a shuffle and back to the driver", async () => {
  const source = `class Point extends Serializable { constructor(public x) { super(); } }
    const all = sc.parallelize([1, 2, 1, 2], 4).map((n) => new Point(n)).distinct(3).collect();
    println([all.length, all.every((p) => p instanceof Point)]);`;
  expect(await printed(source)).toBe("(2,true)");
});

test("a function made in a task comes back with what it captured", async () => {
  expect(
    await printed(
      `println(three.map((n) => (m) => n + m).collect().map((f) => f(10)));`,
    ),
  ).toBe("[11, 12, 13]");
});

test("an instance that is not Serializable may live inside a stage", async () => {
  const source = `class Box { constructor(public v) {} } println(three.map((n) => new Box(n)).map((b) => b.v).collect());`;
  expect(await printed(source)).toBe("[1, 2, 3]");
});

test.each([
  [
    "an instance",
    `class Db {} const cfg = { db: new Db() };\nconst g = () => cfg;\nthree.map(() => g());`,
    /uses g → function g uses cfg → its field db → Db\. /,
  ],
  [
    "this",
    `class Job { k = 1; run() {\n\nreturn three.map((n) => n + this.k); } } new Job().run();`,
    /uses this → Job\. /,
  ],
  [
    "sc",
    `\n\nthree.map((n) => sc.parallelize([n]));`,
    /uses sc → SparkContext\. /,
  ],
  [
    "a generator",
    `const it = (function* () {})();\n\nthree.map(() => it);`,
    /uses it → Generator\. /,
  ],
  [
    "super",
    `class A { f() {} } class B extends A { g() {\n\nthree.map(() => super.f()); } } new B().g();`,
    /super/,
  ],
])(
  "capturing %s is refused at the transformation, with the way to it",
  async (_name, source, chain) => {
    const { problem } = await runInline(
      `const three = sc.parallelize([1, 2, 3]); ${source}`,
    );
    expect(problem).toMatchObject({
      type: "SparkException",
      message: "Task not serializable",
      position: { line: 3 },
    });
    expect(problem.advice).toMatch(chain);
  },
);

test("Math.random repeats with the seed, whatever the number of executors", async () => {
  const source = `println([Math.random(), sc.parallelize([1, 2, 3, 4], 4).map(Math.random).collect()]);`;
  const [one, three, other] = await Promise.all(
    [{ executors: 1 }, { executors: 3 }, { seed: 1 }].map(
      async (settings) => (await runInline(source, settings)).output,
    ),
  );
  expect(three).toBe(one);
  expect(other).not.toBe(one);
  expect(new Set(one.match(/0\.\d+/g)).size).toBe(5);
});
