import { expect, test } from "vitest";
import { detectLanguage } from "./detect-language";
import { EXAMPLES, wordCountOf } from "./examples";
import { languageOfFile } from "./languages";

const PROGRAMS = import.meta.glob("../../conformance/programs/*.{ts,scala}", {
  query: "?raw",
  import: "default",
  eager: true,
});

test("every example is recognised", () => {
  for (const twins of [...EXAMPLES.map(({ code }) => code), wordCountOf("a")])
    for (const [language, code] of Object.entries(twins))
      expect(detectLanguage(code), code).toBe(language);
});

test("no conformance program is taken for the other language, and nearly all are recognised", () => {
  const verdicts = Object.entries(PROGRAMS).map(([name, code]) => ({
    name,
    found: detectLanguage(code),
  }));
  expect(
    verdicts.filter(
      ({ name, found }) => found && found !== languageOfFile(name),
    ),
  ).toEqual([]);
  const unknown = verdicts.filter(({ found }) => !found);
  expect(unknown.length / verdicts.length).toBeLessThan(0.02);
});

test.each([
  ["scala", "scala> 1 + 1\nres0: Int = 2"],
  ["scala", "sc.parallelize(1 to 10).sum"],
  ["scala", 'sc.textFile("a").flatMap(_.split(" ")).count'],
  ["scala", 'object A extends App { println("const x = 1") }'],
  ["ts", "println(sc.parallelize([1, 2]).count());"],
  ["ts", "// val x = Seq(1)\nconst val = 1;"],
  ["ts", "const transcript = `\nscala> val x = 1\n`;"],
  ["ts", "const sum = (_, n) => n;"],
  [undefined, ""],
  [undefined, 'println(sc.textFile("a").map(x => x.length).count())'],
  [undefined, "rdd = sc.parallelize([1, 2])\ndef f(x):\n  return x + 1"],
  [undefined, EXAMPLES[0].code.ts + EXAMPLES[0].code.scala],
])("%s: %j", (language, code) => {
  expect(detectLanguage(code)).toBe(language);
});
