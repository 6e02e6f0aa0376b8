import { deflateSync } from "fflate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LESSONS } from "../lessons/lessons";
import { programOf as lessonProgram } from "../lessons/programs";
import { EXAMPLES } from "./examples";
import { linkIfShort, LONGEST_LINK, openLink, shareLink } from "./link";
import { STEPS } from "./place";
import { DEFAULT_SETTINGS } from "./program";
import { anyProject, sealedLink } from "./project.fixture";

const programOf = (code) => ({
  language: "ts",
  code,
  settings: DEFAULT_SETTINGS,
});
const fragmentOf = (program) =>
  new URL(shareLink("http://127.0.0.1/", program)).hash;
const SHARED = fragmentOf(programOf(EXAMPLES[0].code.ts));

/** A link that is whole, whatever it holds. */
function forged(head, rest = "") {
  const bytes = deflateSync(Buffer.from(`${JSON.stringify(head)}\n${rest}`));
  return sealedLink(bytes);
}

test("any project survives a link, whatever parameters follow it", () => {
  const others = fc.constantFrom("", "&embed=1", "&present=1&embed", "&");
  fc.assert(
    fc.property(anyProject, others, (project, more) => {
      const { hash } = new URL(
        shareLink("http://a/", project.program, project),
      );
      expect(openLink(hash + more)).toEqual(project);
    }),
    { seed: 1 },
  );
  expect(openLink("#embed=1&code=1&present=1").program.code).toBe("1");
  expect(openLink("#lesson=joins&present=1").place.lesson).toBe("joins");
  expect(openLink("#present=1")).toBeUndefined();
});

test("every step of every lesson fits in 2,000 characters, with a step and a selection", () => {
  const base = "https://www.cs.example.edu/courses/big-data/shuffleboard/";
  const viewpoint = {
    view: "shuffles",
    job: 12,
    grain: "element",
    step: 123.4567,
    shuffle: 10,
    measure: "records",
    selection: {
      kind: "blocks",
      job: 12,
      shuffle: 10,
      maps: [0, 3],
      reducers: [1, 2],
    },
  };
  const lengths = LESSONS.flatMap((lesson) =>
    STEPS.flatMap((step) =>
      ["ts", "scala"].map(
        (language) =>
          shareLink(base, lessonProgram(lesson, step, language), { viewpoint })
            .length,
      ),
    ),
  );
  expect(lengths.length).toBeGreaterThanOrEqual(200);
  expect(Math.max(...lengths)).toBeLessThan(2000);
});

test("files go in a link until it is too long, and code alone always does", () => {
  const [noise] = fc.sample(
    fc.noBias(fc.uint8Array({ minLength: 20_000, maxLength: 20_000 })),
    { seed: 1, numRuns: 1 },
  );
  const withFile = (bytes) =>
    linkIfShort("http://a/", {
      program: programOf(""),
      files: [{ name: "a", bytes }],
    });
  expect(withFile(noise.slice(0, 11_000)).length).toBeLessThan(LONGEST_LINK);
  expect(withFile(noise)).toBeUndefined();
  expect(withFile(new Uint8Array(1_000_001))).toBeUndefined();
  const program = programOf(noise.join());
  expect(linkIfShort("http://a/", { program }).length).toBeGreaterThan(
    LONGEST_LINK,
  );
});

test("a link neither tells nor says what its program may read", () => {
  const program = { ...programOf(""), guest: { allowed: ["secret.txt"] } };
  expect(fragmentOf(program)).toBe(fragmentOf(programOf("")));
  expect(openLink(forged({ program }))).toEqual({ program: programOf("") });
});

test("what a link says of the view never stops its program from opening", () => {
  const program = programOf("");
  const field = fc.constantFrom(
    "view",
    "job",
    "grain",
    "step",
    "expanded",
    "later",
  );
  fc.assert(
    fc.property(
      fc.oneof(fc.jsonValue(), fc.dictionary(field, fc.jsonValue())),
      (viewpoint) => {
        expect(openLink(forged({ program, viewpoint })).program).toEqual(
          program,
        );
      },
    ),
    { seed: 1 },
  );
  const viewpoint = { view: "later", job: 2, step: -1 };
  expect(openLink(forged({ program, viewpoint })).viewpoint).toEqual({
    job: 2,
  });
});

test.each([
  [[{ name: "../a", size: 2 }]],
  [[{ name: "/a", size: 2 }]],
  [[{ name: "a", size: 3 }]],
  [[{ name: "a", size: 1 }]],
  [
    [
      { name: "a", size: 1 },
      { name: "a", size: 1 },
    ],
  ],
])("a link that lists %j for two bytes is refused", (files) => {
  const link = forged({ program: programOf(""), files }, "ab");
  expect(openLink(link).message).toMatch(/damaged/);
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
  for (let length = "#v".length; length < SHARED.length; length++) {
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

test("a wrapped line, or punctuation stuck to a link's end, does no harm", () => {
  expect(openLink(SHARED.replace(/.{70}/g, "$&%20"))).toEqual(openLink(SHARED));
  expect(openLink(`${SHARED}).`)).toEqual(openLink(SHARED));
});

test.each([
  [SHARED.replace("v=1", "v=2"), /newer/],
  [SHARED.replace("v=1", "v=x"), /damaged/],
  [SHARED.replace("v=1&", ""), /damaged/],
  [SHARED.replaceAll(".", ""), /damaged/],
  [fragmentOf({ ...programOf(""), side: "B" }), /damaged/],
  ["#lang=ts&co", /cut off/],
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
