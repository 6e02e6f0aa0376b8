import fc from "fast-check";
import { expect, test } from "vitest";
import { iterate } from "../collections/cursor";
import { readLines, splitFile, splitSize } from "./text-splits";

function linesOf(text, minPartitions) {
  const bytes = new TextEncoder().encode(text);
  const file = {
    read: (start, end) => bytes.subarray(start, end),
    decode: (lines) => Buffer.from(lines).toString(),
  };
  return splitFile(
    bytes.length,
    splitSize(bytes.length, minPartitions),
  ).flatMap((split) => [...iterate(readLines(file, split))]);
}

test("however a file is cut, every line is read once and in order", () => {
  const pieces = fc.array(
    fc.constantFrom("a", "é", "日本", "😀", " ", "\n", "\r", "\r\n"),
    { maxLength: 40 },
  );
  fc.assert(
    fc.property(
      pieces,
      fc.integer({ min: 1, max: 30 }),
      (parts, minPartitions) => {
        const lines = parts.join("").split(/\r\n|\r|\n/);
        if (lines.at(-1) === "") lines.pop();
        expect(linesOf(parts.join(""), minPartitions)).toEqual(lines);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([65535, 65536, 65537, 200_000])(
  "a line of %i bytes is kept whole across splits",
  (length) => {
    const long = "x".repeat(2 * length);
    expect(linesOf(`${long}\r\nend`, 2)).toEqual([long, "end"]);
  },
);
