import { expect, test } from "vitest";
import { loadDrafts, saveDraft } from "./drafts";
import version1 from "./fixtures/version-1.json";
import version2 from "./fixtures/version-2.json";
import version3 from "./fixtures/version-3.json";
import { storageOf } from "./storage.fixture";

test("a version 1 draft still opens", () => {
  expect(loadDrafts(storageOf(version1.draft))).toEqual([
    { id: "a", savedAt: 1, program: version1.program },
  ]);
});

test("a version 2 draft opens", () => {
  expect(loadDrafts(storageOf(version2.draft))[0].program).toEqual(
    version2.program,
  );
});

test("drafts come newest first, and those that cannot be read are left alone", () => {
  const unreadable = {
    "shuffleboard.draft.x": "{",
    "shuffleboard.draft.y": '{"version":3}',
    other: "1",
  };
  const entries = { ...version1.draft, ...unreadable };
  saveDraft(storageOf(entries), {
    id: "b",
    savedAt: 2,
    program: version1.program,
  });
  expect(loadDrafts(storageOf(entries)).map(({ id }) => id)).toEqual([
    "b",
    "a",
  ]);
  expect(entries).toMatchObject(unreadable);
});

test("a version 3 draft opens, with both its variants", () => {
  expect(loadDrafts(storageOf(version3.draft))[0].program).toEqual(
    version3.program,
  );
});
