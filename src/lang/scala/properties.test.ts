import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EngineError } from "../../engine/errors";
import { compile } from "./compiler/compile";
import { outputOf, run } from "./run.fixture";
import { asTranscript } from "./transcript.fixture";

const FOLDER = new URL("../../../conformance/programs/", import.meta.url);
const PROGRAMS = readdirSync(FOLDER)
  .filter((name) => /^scala-.*\.scala$/.test(name))
  .map((name) => readFileSync(new URL(name, FOLDER), "utf8"))
  .filter((source) => source.length < 1500);
const SEEDED = { seed: 1 };

const damaged = fc
  .tuple(
    fc.constantFrom(...PROGRAMS),
    fc.nat(),
    fc.nat(),
    fc.constantFrom("cut", "drop", "copy", "swap"),
  )
  .map(([source, first, second, damage]) => {
    const tokens = source.match(/\s*(\w+|"[^"\n]*"|\S)/g)!;
    const [here, there] = [first % tokens.length, second % tokens.length];
    if (damage === "cut") tokens.length = here;
    else if (damage === "drop") tokens.splice(here, 1);
    else if (damage === "copy") tokens[here] = tokens[there];
    else [tokens[here], tokens[there]] = [tokens[there], tokens[here]];
    return tokens.join("");
  });

test("a damaged program compiles to JavaScript, or gets a message of its own with a place", () => {
  fc.assert(
    fc.property(damaged, (source) => {
      try {
        new Function(compile(source).code);
      } catch (error) {
        expect(error).toBeInstanceOf(EngineError);
        const { cause, details } = error as EngineError;
        expect(cause).toBeUndefined();
        expect(details.position!.line).toBeLessThanOrEqual(
          source.split("\n").length,
        );
      }
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

const OPERATIONS: Record<
  string,
  (a: bigint, b: bigint, bits: number) => bigint
> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "<<": (a, b, bits) => a << (b & BigInt(bits - 1)),
  ">>": (a, b, bits) => a >> (b & BigInt(bits - 1)),
  ">>>": (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
};

test.each([
  ["Int", 32, ""],
  ["Long", 64, "L"],
])("%s arithmetic is exact arithmetic, wrapped", async (_, bits, suffix) => {
  const least = -(2n ** BigInt(bits - 1));
  const operand = fc
    .oneof(fc.bigInt(least, ~least), fc.constantFrom(least, ~least, -1n, 1n))
    .filter((value) => value !== 0n);
  const cases = fc.sample(
    fc.tuple(operand, fc.constantFrom(...Object.keys(OPERATIONS)), operand),
    { ...SEEDED, numRuns: 400 },
  );
  const source = cases.map(
    ([a, operator, b]) =>
      `println((${a}${suffix}) ${operator} (${b}${suffix}))`,
  );
  const expected = cases.map(
    ([a, operator, b]) =>
      `${BigInt.asIntN(bits, OPERATIONS[operator](a, b, bits))}\n`,
  );
  expect(await outputOf(source.join("\n"))).toBe(expected.join(""));
});

test("a Double's text reads back as the same Double", async () => {
  const values = fc.sample(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    { ...SEEDED, numRuns: 500 },
  );
  const output = await outputOf(
    `"${values.join(" ")}".split(" ").map(_.toDouble).foreach(println)`,
  );
  expect(output.trim().split("\n").map(Number)).toEqual(
    values.map((value) => value + 0),
  );
});

test("every version of an immutable Map keeps its own contents", async () => {
  const step = fc.record({
    from: fc.nat(3),
    key: fc.nat(30),
    removes: fc.nat(5).map((n) => n === 0),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 60, maxLength: 80 }),
      async (steps) => {
        const versions = [new Map<number, number>()];
        const lines = steps.map(({ from, key, removes }, index) => {
          const parent = Math.max(0, index - from);
          const next = new Map(versions[parent]);
          if (removes) next.delete(key);
          else next.set(key, index);
          versions.push(next);
          return `maps += maps(${parent}) ${removes ? `- ${key}` : `+ (${key} -> ${index})`}`;
        });
        const output =
          await outputOf(`val maps = collection.mutable.Buffer(Map[Int, Int]())
      ${lines.join("\n")}
      maps.foreach(map => println(map.toList.sorted.map(p => p._1 + "," + p._2).mkString(",")))`);
        expect(output).toBe(
          versions
            .map((map) => `${[...map].sort(([a], [b]) => a - b).join()}\n`)
            .join(""),
        );
      },
    ),
    { ...SEEDED, numRuns: 10 },
  );
});

test("a script prints the same when it is typed into the shell", async () => {
  const scripts = PROGRAMS.filter(
    (source) =>
      !/^(package|object|class|trait|\/\/)|data\/|^\s+\.|implicit/m.test(
        source,
      ),
  );
  for (const script of fc.sample(fc.constantFrom(...scripts), {
    ...SEEDED,
    numRuns: 25,
  })) {
    const transcript = asTranscript(script);
    const [asScript, typed] = [await run(script), await run(transcript)];
    expect(typed.output, transcript).toBe(asScript.output);
    expect(typed.problem?.type).toBe(asScript.problem?.type);
  }
});

test.each([
  [
    "2,000 definitions",
    Array.from(
      { length: 2000 },
      (_, i) => `val v${i + 1} = List(v${i}).map(_ + 1).sum`,
    ).join("\n"),
    "v2000",
    2000,
  ],
  [
    "2,000 lines of an application",
    `object A { def f = { ${Array.from({ length: 2000 }, (_, i) => `def d${i + 1}(n: Int) = n + ${i};`).join("\n")} d2000(1) } }`,
    "A.f",
    2000,
  ],
  [
    "a literal of 10,000 pairs",
    `val pairs = Seq(${Array.from({ length: 10_000 }, (_, i) => `("k${i}", ${i})`).join()})`,
    "pairs.size",
    10_000,
  ],
  [
    "a Map built from 50,000 steps",
    "val m = (1 to 50000).foldLeft(Map[Int, Int]())((m, i) => m + (i -> i))",
    "m.size",
    50_000,
  ],
])(
  "%s: seconds, not minutes",
  async (_, source, result, expected) => {
    expect(await outputOf(`val v0 = 0\n${source}\nprint(${result})`)).toBe(
      String(expected),
    );
  },
  60_000,
);
