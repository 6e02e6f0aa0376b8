import fc from "fast-check";
import { expect, test } from "vitest";
import { EXAMPLES } from "./examples";
import { guestWith, readableBy, withheldFrom } from "./guest";
import { switchLanguage } from "./language-switch";
import { DEFAULT_SETTINGS } from "./program";
import { alone, comparing } from "./variants";

const filesOf = (owner, ...names) => names.map((name) => ({ name, owner }));
const OWN = filesOf("user", "a.txt", "b.txt", "logs/1", "logs/2");
const BROUGHT = filesOf("link", "a.txt", "logs/3");

test("the user's own program reads all, and a stranger's only what came with it", () => {
  expect(readableBy(undefined, OWN, [])).toEqual(OWN);
  expect(withheldFrom(undefined, OWN, [])).toEqual([]);
  expect(readableBy(guestWith(), OWN, BROUGHT)).toEqual(BROUGHT);
  expect(withheldFrom(guestWith(), OWN, BROUGHT)).toEqual([OWN[1]]);
});

test("of the user's files it reads just those allowed, and no name twice", () => {
  const roots = ["a.txt", "b.txt", "logs", "log", "", "logs/1"];
  fc.assert(
    fc.property(fc.subarray(roots), (allowed) => {
      const files = readableBy({ allowed }, OWN, BROUGHT);
      expect(files.filter(({ owner }) => owner === "user")).toEqual(
        OWN.filter(({ name }) => allowed.includes(name.split("/")[0])),
      );
      expect(new Set(files.map(({ name }) => name)).size).toBe(files.length);
    }),
    { seed: 1 },
  );
});

test("comparing, ending a comparison and switching language leave it a stranger's", () => {
  const guest = { allowed: ["a.txt"] };
  const program = {
    language: "ts",
    code: "",
    settings: DEFAULT_SETTINGS,
    guest,
  };
  const pair = comparing(program, { A: "1", B: "2" }, "B");
  const switched = ["val x = 1", EXAMPLES[0].code.ts].map(
    (code) =>
      switchLanguage({ program: { ...program, code } }, "scala", []).opened
        .program,
  );
  for (const each of [pair, alone(pair), ...switched])
    expect(each.guest).toBe(guest);
});

test("files get the same id again, and another if anything differs", () => {
  const file = { name: "a", bytes: Uint8Array.of(1) };
  const ids = [
    file,
    { ...file },
    { ...file, name: "b" },
    { ...file, bytes: Uint8Array.of(2) },
    { ...file, reading: { encoding: "gbk" } },
  ].map((each) => guestWith([each]).files);
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3, 4]);
});
