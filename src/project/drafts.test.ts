import fc from "fast-check";
import { expect, test } from "vitest";
import { storageOf } from "../stored/storage.fixture";
import { DraftKeeper, loadDrafts } from "./drafts";
import { DEFAULT_SETTINGS } from "./program";

const draftOf = (id, code, savedAt = 1) => ({
  id,
  savedAt,
  program: { language: "ts", code, settings: DEFAULT_SETTINGS },
});

test("drafts come newest first, and one that cannot be read is never written over", () => {
  const unreadable = {
    "shuffleboard.draft.x": "{",
    "shuffleboard.draft.y": '{"version":999}',
    other: "1",
  };
  const entries = { ...unreadable };
  const storage = storageOf(entries);
  new DraftKeeper().save(storage, draftOf("x", "first", 1));
  new DraftKeeper().save(storage, draftOf("y", "second", 2));
  expect(loadDrafts(storage).map(({ program }) => program.code)).toEqual([
    "second",
    "first",
  ]);
  expect(entries).toMatchObject(unreadable);
});

test("one tab keeps one draft, however often it saves", () => {
  const [storage, keeper] = [storageOf({}), new DraftKeeper()];
  for (const code of ["a", "b", "b", "c"]) {
    expect(keeper.save(storage, draftOf("d", code))).toBe("d");
    expect(keeper.rescue(storage, "d")).toBe("d");
  }
  expect(loadDrafts(storage)).toEqual([draftOf("d", "c")]);
});

test("however tabs on one draft take turns, and however late they hear of each other, each keeps its own code", () => {
  const turn = fc.record({ tab: fc.nat(2), edits: fc.boolean() });
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 20 }), (turns) => {
      const storage = storageOf({});
      new DraftKeeper().save(storage, draftOf("d", "start"));
      const tabs = [0, 1, 2].map(() => {
        const keeper = new DraftKeeper();
        keeper.hold(loadDrafts(storage)[0]);
        return { keeper, id: "d", code: "start" };
      });
      const hear = (tab) => (tab.id = tab.keeper.rescue(storage, tab.id));
      turns.forEach(({ tab: index, edits }, count) => {
        const tab = tabs[index];
        if (!edits) return hear(tab);
        tab.code = `edit ${count}`;
        tab.id = tab.keeper.save(storage, draftOf(tab.id, tab.code));
      });
      tabs.forEach(hear);
      const drafts = loadDrafts(storage);
      for (const { id, code } of tabs)
        expect(drafts.find((each) => each.id === id).program.code).toBe(code);
      expect(drafts.length).toBeLessThanOrEqual(tabs.length);
    }),
    { seed: 1 },
  );
});
