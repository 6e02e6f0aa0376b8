import fc from "fast-check";
import { expect, test } from "vitest";
import edits from "../stored/fixtures/lesson-edits-1.json";
import { storageOf } from "../stored/storage.fixture";
import {
  loadEdits,
  loadProgress,
  saveEdits,
  saveFact,
  withFact,
} from "./progress";

const PLACE = { lesson: "cache", step: "challenge", language: "scala" };

test("whichever tab saves a fact, no other fact is lost", () => {
  const lesson = fc.constantFrom("cache", "joins", "__proto__");
  const fact = fc.oneof(
    fc.record({ lesson, prediction: fc.option(fc.string()) }),
    fc.record({ lesson, isSolved: fc.constant(true) }),
  );
  fc.assert(
    fc.property(fc.array(fact), (facts) => {
      const entries = {};
      for (const each of facts) saveFact(storageOf(entries), each);
      expect(loadProgress(storageOf(entries))).toEqual(
        facts.reduce(withFact, new Map()),
      );
    }),
    { seed: 1 },
  );
});

test("damaged and newer entries are passed over, and a newer one is not written over", () => {
  const entries = {
    "shuffleboard.progress.a.solved": "{",
    "shuffleboard.progress.b.solved": '{"version":1,"lesson":7}',
    "shuffleboard.progress.c.solved":
      '{"version":2,"lesson":"c","isSolved":true}',
    "shuffleboard.lesson.cache.challenge.scala": "[]",
  };
  const before = { ...entries };
  const storage = storageOf(entries);
  saveFact(storage, { lesson: "c", isSolved: true });
  expect(loadProgress(storage).size).toBe(0);
  expect(loadEdits(storage, PLACE)).toBeUndefined();
  expect(entries).toEqual(before);
});

test("edits belong to one step in one language, until they are forgotten", () => {
  const storage = storageOf({ ...edits.stored });
  expect(loadEdits(storage, PLACE)).toEqual(edits.opens);
  expect(loadEdits(storage, { ...PLACE, language: "ts" })).toBeUndefined();
  expect(loadEdits(storage, { ...PLACE, step: "read" })).toBeUndefined();
  saveEdits(storage, PLACE);
  expect(loadEdits(storage, PLACE)).toBeUndefined();
});
