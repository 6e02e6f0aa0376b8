import fc from "fast-check";
import { expect, test } from "vitest";
import { EXAMPLES } from "./examples";
import version1 from "./fixtures/version-1.json";
import version2 from "./fixtures/version-2.json";
import version3 from "./fixtures/version-3.json";
import { openLink, shareLink } from "./link";
import { DEFAULT_SETTINGS } from "./program";

const programOf = (code) => ({
  language: "ts",
  code,
  settings: DEFAULT_SETTINGS,
});
const fragmentOf = (program) =>
  new URL(shareLink("http://127.0.0.1/", program)).hash;
const SHARED = fragmentOf(programOf(EXAMPLES[0].code.ts));

test("a version 1 link still opens", () => {
  expect(openLink(version1.link)).toEqual({ program: version1.program });
});

test("a version 2 link opens, with its kills, memory and finish order", () => {
  expect(openLink(version2.link)).toEqual({ program: version2.program });
  expect(openLink(fragmentOf(version2.program))).toEqual({
    program: version2.program,
  });
});

test.each([
  { kills: [{ executor: 3, after: 1 }] },
  { kills: [{ executor: 1, after: -1 }] },
  { kills: Array(1000).fill({ executor: 1, after: 1 }) },
  { memory: "much" },
  { finishOrder: 0.5 },
])("a link with bad settings %# is refused", (bad) => {
  const settings = { ...DEFAULT_SETTINGS, ...bad };
  expect(openLink(fragmentOf({ ...programOf(""), settings })).message).toMatch(
    /damaged/,
  );
});

test("any code survives both forms of link", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (code) => {
      expect(openLink(fragmentOf(programOf(code)))).toEqual({
        program: programOf(code),
      });
      expect(openLink(`#lang=ts&code=${encodeURIComponent(code)}`)).toEqual({
        program: programOf(code),
      });
    }),
    { seed: 1 },
  );
});

test("a hand-written plus or equals sign is kept", () => {
  expect(openLink("#code=a=1+2").program.code).toBe("a=1+2");
});

test("every example fits in a short link", () => {
  expect(
    Math.max(
      ...EXAMPLES.flatMap(({ code }) => Object.values(code)).map(
        (code) => fragmentOf(programOf(code)).length,
      ),
    ),
  ).toBeLessThan(500);
});

test("a link cut anywhere says that it is cut off", () => {
  for (let length = "#v=1".length; length < SHARED.length; length++) {
    expect(openLink(SHARED.slice(0, length)).message).toMatch(/cut off/);
  }
});

test("a changed character never gives another program", () => {
  for (let at = SHARED.lastIndexOf(".") + 1; at < SHARED.length; at++) {
    const changed =
      SHARED.slice(0, at) +
      (SHARED[at] === "A" ? "B" : "A") +
      SHARED.slice(at + 1);
    expect(openLink(changed).message).toMatch(/damaged/);
  }
});

test("punctuation stuck to a link's end does no harm", () => {
  expect(openLink(`${SHARED}).`)).toEqual(openLink(SHARED));
});

test.each([
  [SHARED.replace("v=1", "v=2"), /newer/],
  ["#lang=cobol&code=x", /"cobol"/],
  ["#lang=ts&code=%E6%97", /cut off/],
  [fragmentOf(programOf(" ".repeat(9_000_000))), /8 MB/],
  [
    fragmentOf({
      ...programOf(""),
      settings: { ...DEFAULT_SETTINGS, executors: 900 },
    }),
    /damaged/,
  ],
])("bad link %# is explained", (fragment, message) => {
  expect(openLink(fragment).message).toMatch(message);
});

test("a version 3 link opens, with both its variants", () => {
  const { program, link } = version3;
  expect(openLink(link)).toEqual({ program });
  expect(openLink(fragmentOf(program))).toEqual({ program });
  expect(
    openLink(fragmentOf({ ...program, variant: undefined })).message,
  ).toContain("damaged");
});
