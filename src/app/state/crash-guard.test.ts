import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { storageOf } from "../../stored/storage.fixture";
import {
  didNotEnd,
  programStarts,
  runBegins,
  runCutShort,
  runDropped,
  runEnds,
} from "./crash-guard";

const LOOP = { language: "ts", code: "for (;;);" };
const OTHER = { language: "ts", code: "println(1);" };

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("sessionStorage", storageOf({}));
  vi.stubGlobal("requestAnimationFrame", (draw) => setTimeout(draw, 16));
});
afterEach(() => {
  runDropped();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function runFor(program, loading, running) {
  runBegins(program);
  vi.advanceTimersByTime(loading);
  if (running === undefined) return;
  programStarts(Date.now());
  vi.advanceTimersByTime(running);
}

test.each([
  [5000, undefined, false],
  [5000, 900, false],
  [0, 1100, true],
  [30_000, undefined, true],
])(
  "cut short after %s ms of loading and %s ms of running, it is held back: %s",
  (loading, running, isHeld) => {
    runFor(LOOP, loading, running);
    runCutShort();
    expect([didNotEnd(LOOP), didNotEnd(OTHER)]).toEqual([isHeld, false]);
  },
);

test("a crash at any time until the picture is drawn leaves the mark", () => {
  runFor(LOOP, 0);
  expect(didNotEnd(LOOP)).toBe(true);
  runEnds();
  expect(didNotEnd(LOOP)).toBe(true);
  vi.runAllTimers();
  expect(didNotEnd(LOOP)).toBe(false);
});

test("a program that hung is held back until a run of it ends", () => {
  runFor(LOOP, 0, 2000);
  runCutShort();
  runFor(OTHER, 0, 2000);
  runFor(LOOP, 0, 10);
  runCutShort();
  expect([didNotEnd(LOOP), didNotEnd(OTHER)]).toEqual([true, false]);
  runFor(LOOP, 0, 2000);
  runEnds();
  runCutShort();
  expect(didNotEnd(LOOP)).toBe(false);
});
