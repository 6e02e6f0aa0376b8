import { expect, test } from "vitest";
import { givenFiles } from "../cluster/given-files";
import { runInline } from "../cluster/run-inline";
import { inMemory } from "../engine/files/named-files";
import { report } from "../trace/report";
import { EXAMPLES, mentionsFile, wordCountOf } from "./examples";

const files = givenFiles([
  inMemory({ name: 'my "notes".txt', bytes: Buffer.from(" b a\n\nb  c") }),
]);

test.each([
  ...EXAMPLES,
  { title: "A file's words", code: wordCountOf('my "notes".txt') },
])("$title does the same in both languages", async ({ code, settings }) => {
  const outcome = async (language) => {
    const run = await runInline(
      code[language],
      { language, ...settings },
      files,
    );
    expect(run.problem).toBeUndefined();
    return [run.output.match(/\w+/g), report(run.trace)];
  };
  expect(await outcome("scala")).toEqual(await outcome("ts"));
});

test("naming a folder mentions the files in it", () => {
  expect(mentionsFile('sc.textFile("logs")', "logs/a.txt")).toBe(true);
  expect(mentionsFile('sc.textFile("logs/*.txt")', "logs/a.txt")).toBe(true);
  expect(mentionsFile("const logs = 1;", "logs/a.txt")).toBe(false);
});
