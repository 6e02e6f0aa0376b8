import fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "../phrase.fixture";
import { widthOf, wrapCaption } from "./caption";
import { covers } from "./fonts";
import { framesOf, MOST_FRAMES } from "./frames";
import { escapeMarkup, markupOf, tag } from "./markup";
import { paintOf } from "./paint";
import { scaleWithin } from "./raster";

const SEEDED = { seed: 7, numRuns: 60 };

test("markup in text and in attributes stays text", () => {
  const text = `</text><b a="1">&amp;]]>`;
  const escaped = "&lt;/text&gt;&lt;b a=&quot;1&quot;&gt;&amp;amp;]]&gt;";
  expect(markupOf(tag("text", { x: text, y: undefined }, [text]))).toBe(
    `<text x="${escaped}">${escaped}</text>`,
  );
});

test("what XML cannot hold is replaced, and all else is kept", () => {
  expect(escapeMarkup("a\0\x1b\ud83d\uffff 春🌸\t")).toBe("a���� 春🌸\t");
});

test("computed colours become hex and an opacity", () => {
  expect(paintOf("rgb(27, 34, 48)")).toEqual({ colour: "#1b2230", opacity: 1 });
  expect(paintOf("color(srgb 1 0.5 2e-7 / 0.35)")).toEqual({
    colour: "#ff8000",
    opacity: 0.35,
  });
  expect(paintOf("rgba(0, 0, 0, 0)")).toBeUndefined();
  expect(paintOf("none")).toBeUndefined();
});

test("a font is needed only for characters in its range", () => {
  const cyrillic = "U+301, U+400-45F";
  expect(covers(cyrillic, "sun")).toBe(false);
  expect(covers(cyrillic, "sun дождь")).toBe(true);
  expect(covers(cyrillic, "e\u0301")).toBe(true);
});

test("a wrapped caption loses nothing, and no line is wider than its box", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."aW i,春🌸"),
    maxLength: 150,
    size: "max",
  });
  const phrase = fc.oneof(text, fc.record({ code: text }));
  const width = fc.integer({ min: 200, max: 1200 });
  fc.assert(
    fc.property(text, fc.array(phrase), width, (lead, sentence, room) => {
      const lines = wrapCaption({ tone: "narrow", lead, sentence }, room);
      expect(
        lines.flatMap((runs) => runs.map((run) => run.text)).join(""),
      ).toBe(`${lead} ${plainText(sentence)}`);
      for (const runs of lines)
        expect(runs.reduce((sum, run) => sum + widthOf(run), 0)).toBeLessThan(
          room,
        );
    }),
    SEEDED,
  );
});

test("frames run from start to end at the chosen pace, and are bounded", () => {
  const duration = fc.double({ min: 0.1, max: 5000, noNaN: true });
  fc.assert(
    fc.property(duration, fc.constantFrom(0.25, 1, 4), (seconds, speed) => {
      const frames = framesOf(seconds, speed);
      const times = frames.map(({ time }) => time);
      expect(frames.length).toBeLessThanOrEqual(MOST_FRAMES);
      expect([times[0], times.at(-1)]).toEqual([0, seconds]);
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      const middle = frames.slice(1, -1);
      const shown = middle.reduce((sum, frame) => sum + frame.milliseconds, 0);
      expect(shown).toBeCloseTo((1000 * (middle.at(-1)?.time ?? 0)) / speed);
      expect(frames.every(({ milliseconds }) => milliseconds % 10 === 0)).toBe(
        true,
      );
    }),
    SEEDED,
  );
});

test("a raster is as large as its bounds allow", () => {
  const bounds = { scale: 2, side: 4000, pixels: 4_000_000 };
  expect(scaleWithin({ width: 900, height: 500 }, bounds)).toBe(2);
  expect(scaleWithin({ width: 8000, height: 100 }, bounds)).toBe(0.5);
  expect(scaleWithin({ width: 2000, height: 2000 }, bounds)).toBe(1);
});
