import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ProgressLine } from "./progress-line";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const ERASE = "\r\x1b[K";
const at = (finished) => ({
  job: 0,
  stage: 1,
  method: "count",
  line: 3,
  finished,
  tasks: 4,
});
const WORDS = "Job 0, stage 1: count at line 3, 1 of 4 tasks done";

/** Gives the line, and a function that takes what has been written since it was last called. */
function lineOn(stderr, term = "xterm") {
  const writes = [];
  const stream = (name) => ({ write: (text) => writes.push([name, text]) });
  const line = new ProgressLine(
    stream("out"),
    { ...stream("err"), ...stderr },
    term,
  );
  return [line, () => writes.splice(0)];
}

test("a long run shows its stage, makes way for prints, and leaves nothing behind", () => {
  const [line, written] = lineOn({ isTTY: true });
  const drawn = ["err", `${ERASE}[=====               ] ${WORDS}\r`];
  line.show(at(1));
  expect(written()).toEqual([]);
  vi.runAllTimers();
  expect(written()).toEqual([drawn]);

  line.print("half a ");
  line.show(at(1));
  line.print("line\n");
  line.show(at(1));
  line.end();
  expect(written()).toEqual([
    ["err", ERASE],
    ["out", "half a "],
    ["out", "line\n"],
    drawn,
    ["err", ERASE],
  ]);
});

test("the line fits a narrow terminal, and goes when its stage is done", () => {
  const [line, written] = lineOn({ isTTY: true, columns: 31 });
  vi.runAllTimers();
  line.show(at(1));
  line.show(at(4));
  expect(written()).toEqual([
    ["err", `${ERASE}${WORDS.slice(0, 30)}\r`],
    ["err", ERASE],
  ]);
});

test.each([
  [false, "xterm"],
  [true, "dumb"],
])("with isTTY %s and TERM %s, only the prints are written", (isTTY, term) => {
  const [line, written] = lineOn({ isTTY }, term);
  vi.runAllTimers();
  line.show(at(1));
  line.print("a\n");
  line.end();
  expect(written()).toEqual([["out", "a\n"]]);
});
