import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runProgram } from "../../lessons/run.fixture";
import { DEFAULT_SETTINGS } from "../../project/program";
import { report } from "../../trace/report";
import { OPERATIONS, search } from "./operations";

const ids = (operations) => operations.map(({ id }) => id);
/** `sc.range` is `range`, and `collect(f)` is `collect`. */
const nameOf = (id) => /(\w+)(?:\(f\))?$/.exec(id)[1];
const run = ({ code }, language) =>
  runProgram({ language, code: code[language], settings: DEFAULT_SETTINGS });

test("there is one example for each operation in docs/api.md, under the same heading", () => {
  const manual = readFileSync(
    new URL("../../../docs/api.md", import.meta.url),
    "utf8",
  );
  const listed = manual.split(/^## /m).flatMap((section) => {
    const rows = section.split("\n").filter((line) => line.startsWith("| `"));
    // The second column is TypeScript's. What counts in `a.b().c(d)` is the last name called.
    const names = rows
      .flatMap((row) => row.split("|")[2].match(/`[^`]+`/g) ?? [])
      .map((code) => /(\w+)(?:<[^>]*>)?(?:\([^()]*\))?`$/.exec(code)[1]);
    return [...new Set(names)].map(
      (name) => `${section.split("\n")[0]}: ${name}`,
    );
  });
  expect(listed).toContain("Actions: count");
  expect(
    OPERATIONS.map(({ section, id }) => `${section}: ${nameOf(id)}`).sort(),
  ).toEqual(listed.sort());
  expect(new Set(ids(OPERATIONS)).size).toBe(OPERATIONS.length);
});

describe.each(OPERATIONS)("$id", (operation) => {
  const { id, code, kind, section, summary } = operation;

  test("has a sentence, and short examples that call it", () => {
    expect(summary).toMatch(/^[A-Z`][^*]+\.$/);
    if (/^(Sources|Transformations|Actions)/.test(section))
      expect(kind).toBeDefined();
    for (const text of Object.values(code)) {
      expect(text).toMatch(new RegExp(`(\\.|new |extends )${nameOf(id)}\\b`));
      expect(text.split("\n").filter((line) => line.length > 46)).toEqual([]);
    }
  });

  test("runs the same jobs in both languages, and is of the kind that it says", async () => {
    const [ts, scala] = [
      await run(operation, "ts"),
      await run(operation, "scala"),
    ];
    for (const { problem, output, trace } of [ts, scala]) {
      expect(problem).toBeUndefined();
      expect(output).not.toBe("");
      expect(trace.jobs).not.toEqual([]);
    }
    // Scala's examples turn groups into lists, which adds an RDD and no stage.
    const stages = ({ trace }) =>
      report(trace).jobs.map((job) =>
        job.stages.map((s) => [s.tasks, s.shuffleRecordsWritten]),
      );
    expect(stages(ts)).toEqual(stages(scala));
    if (!kind || kind === "source") return;
    const isOwn = ({ call }) => call.method === nameOf(id);
    const made = ts.trace.rdds.filter(isOwn);
    const isWide = made.some(({ dependencies }) =>
      dependencies.some((d) => d.shuffle),
    );
    if (kind === "action") expect(ts.trace.jobs.some(isOwn)).toBe(true);
    else expect([made.length > 0, isWide]).toEqual([true, kind === "wide"]);
  });
});

test("a search puts the whole name first, then names that hold it, then docs", () => {
  expect(ids(search("JOIN")).slice(0, 5)).toEqual([
    "join",
    "leftOuterJoin",
    "rightOuterJoin",
    "fullOuterJoin",
    "cogroup",
  ]);
  expect(ids(search("reduce by key"))[0]).toBe("reduceByKey");
  expect(ids(search("textFile("))[0]).toBe("sc.textFile");
  expect(ids(search("wide sort"))).toContain("sortBy");
  expect(search("  ")).toEqual(OPERATIONS);
  expect(search("日本")).toEqual([]);
});
