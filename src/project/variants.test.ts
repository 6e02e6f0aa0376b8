import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { EXAMPLES } from "./examples";
import { switchLanguage } from "./language-switch";
import { DEFAULT_SETTINGS } from "./program";
import { alone, codesOf, comparing, READY_PAIRS, SIDES } from "./variants";

const SINGLE = { language: "ts", code: "", settings: DEFAULT_SETTINGS };

test.each(SIDES)(
  "with %s in the editor, each code keeps its letter",
  (side) => {
    const codes = { A: "a", B: "b" };
    const program = comparing(SINGLE, codes, side);
    expect(codesOf(program)).toEqual(codes);
    expect(alone(program)).toStrictEqual({ ...SINGLE, code: codes[side] });
  },
);

test.each(READY_PAIRS)(
  "both variants of $title print the same lines, in both languages",
  async ({ code }) => {
    const printed = new Set();
    for (const language of ["ts", "scala"]) {
      for (const side of SIDES) {
        const { output, problem } = await runInline(code[language][side], {
          language,
        });
        expect(problem).toBeUndefined();
        printed.add(output.split("\n").sort().join());
      }
    }
    expect(printed.size).toBe(1);
  },
);

test("a ready pair switches language whole, on the same side", () => {
  const { code } = READY_PAIRS[1];
  const program = comparing(SINGLE, code.ts, "B");
  expect(switchLanguage({ program }, "scala", []).opened.program).toEqual(
    comparing({ ...SINGLE, language: "scala" }, code.scala, "B"),
  );
});

test("a comparison with the user's own code in it is set aside whole", () => {
  const codes = { A: EXAMPLES[0].code.ts, B: "const mine = 1;" };
  const current = { program: comparing(SINGLE, codes), draftId: "a" };
  const { opened, setAside } = switchLanguage(current, "scala", []);
  expect(setAside).toEqual(current);
  expect(opened.program.variant).toBeUndefined();
});
