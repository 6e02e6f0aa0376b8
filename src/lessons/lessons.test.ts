import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { STEPS } from "../project/place";
import { LESSONS } from "./lessons";
import { changedLines, edited, programOf } from "./programs";
import { runProgram } from "./run.fixture";

/** What the editor shows without wrapping, in a window 1,280 pixels wide. */
const COLUMNS = 46;

test("docs/teaching.md lists the lessons in their order", () => {
  const manual = readFileSync(
    new URL("../../docs/teaching.md", import.meta.url),
    "utf8",
  );
  const rows = [...manual.matchAll(/^\| \d+ +\| `([\w-]+)` +\| (.*?) +\|/gm)];
  expect(rows.map(([, id, title]) => ({ id, title }))).toEqual(
    LESSONS.map(({ id, title }) => ({ id, title })),
  );
});

describe.each(["ts", "scala"])("in %s", (language) => {
  test.each(LESSONS)(
    "$id fits the editor, and opens on a run that prints",
    async (lesson) => {
      const lines = STEPS.flatMap((step) =>
        programOf(lesson, step, language).code.split("\n"),
      );
      expect(lines.filter((line) => line.length > COLUMNS)).toEqual([]);
      const { problem, output } = await runProgram(
        programOf(lesson, "read", language),
      );
      expect(problem).toBeUndefined();
      expect(output).not.toBe("");
    },
  );

  test.each(LESSONS)(
    "$id asks about something that has not run yet",
    (lesson) => {
      const [asked, revealed] = ["predict", "reveal"].map((step) =>
        programOf(lesson, step, language),
      );
      expect(asked).toEqual(programOf(lesson, "read", language));
      expect(revealed).not.toEqual(asked);
      expect(lesson.question.choices).toContain(lesson.question.answer);
    },
  );
});

test("a question shows just the lines that it changes", () => {
  const changeOf = (id) =>
    changedLines(
      LESSONS.find((lesson) => lesson.id === id),
      "scala",
    );
  expect(changeOf("set-operations")).toEqual({
    removed: ["val result = a.union(b)"],
    added: ["val result = a.subtract(b)"],
  });
  expect(changeOf("jobs-stages-tasks")).toEqual({
    removed: [],
    added: ["println(counts.count())"],
  });
  expect(changeOf("recovery")).toEqual({ removed: [], added: [] });
});

test("an edit must match exactly once", () => {
  expect(edited("a b", [["b", "$&"]], "ts")).toBe("a $&");
  expect(() => edited("a a", [["a", "b"]], "ts")).toThrow("occurs 2 times");
  expect(() => edited("a", [["b", "c"]], "ts")).toThrow("occurs 0 times");
});
