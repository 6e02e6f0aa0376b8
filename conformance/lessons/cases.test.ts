import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { differences } from "../comparison";
import { runOnEngine } from "../engine";
import { LESSON_CASES } from "./cases";

test.each(
  LESSON_CASES.flatMap(({ programs, recording }) =>
    programs.map((program) => ({ ...program, recording })),
  ),
)("$fileName does what Spark did", async ({ recording, ...program }) => {
  expect(differences(recording.load(), await runOnEngine(program))).toEqual([]);
});

test("no recording is left from a program that is gone", () => {
  expect(readdirSync(new URL("recordings", import.meta.url)).sort()).toEqual(
    LESSON_CASES.map(({ name }) => `${name}.json`).sort(),
  );
});
