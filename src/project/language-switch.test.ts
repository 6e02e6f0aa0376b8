import { expect, test } from "vitest";
import { EXAMPLES, wordCountOf } from "./examples";
import { switchLanguage } from "./language-switch";
import { DEFAULT_SETTINGS } from "./program";

const settings = { ...DEFAULT_SETTINGS, executors: 5 };
const opened = (language, code, draftId) => ({
  program: { language, code, settings },
  draftId,
});
const asDraft = ({ program, draftId }) => ({ id: draftId, program });
const MINE = opened("ts", "const mine = 1;", "a");
const MY_SCALA = opened("scala", "val mine = 1", "b");

test("an untouched example becomes its twin, whatever drafts there are", () => {
  for (const { ts, scala } of [EXAMPLES[5].code, wordCountOf('my "a".txt')]) {
    expect(
      switchLanguage(opened("ts", ts), "scala", [asDraft(MY_SCALA)]),
    ).toEqual({ opened: opened("scala", scala) });
  }
});

test("one's own code gives way to the latest draft in the other language", () => {
  const drafts = [MINE, opened("scala", " ", "c"), MY_SCALA].map(asDraft);
  expect(switchLanguage(MINE, "scala", drafts)).toEqual({
    opened: MY_SCALA,
    setAside: MINE,
  });
});

test("switching back returns to one's own code, even where nothing could be stored", () => {
  const there = switchLanguage(MINE, "scala", []);
  expect(there.opened.program.code).toBe(EXAMPLES[0].code.scala);
  expect(switchLanguage(there.opened, "ts", [], there).opened).toEqual(MINE);
  expect(switchLanguage(MY_SCALA, "ts", [], there).opened).toEqual(MINE);
});

test("a draft that was set aside comes back with its later edits", () => {
  const there = switchLanguage(MINE, "scala", []);
  const edited = opened("ts", "const mine = 2;", "a");
  expect(
    switchLanguage(MY_SCALA, "ts", [asDraft(edited)], there).opened,
  ).toEqual(edited);
});

test.each(["", "val typed = 1"])("%j stays in the editor", (code) => {
  expect(switchLanguage(opened("ts", code, "a"), "scala", [])).toEqual({
    opened: opened("scala", code, "a"),
  });
});
