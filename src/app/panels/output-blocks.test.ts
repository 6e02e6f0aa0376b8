import { expect, test } from "vitest";
import { blocksOf } from "./output-blocks";

test("blocks hold all of the output, and split no character", () => {
  const output = `${"line\n".repeat(500)}a${"😀".repeat(6000)}\n\nend`;
  const blocks = blocksOf(output);
  expect(blocks.length).toBeGreaterThan(4);
  expect(blocks.map(({ text }) => text).join("")).toBe(output);
  for (const { text, offset } of blocks) {
    expect(text.isWellFormed()).toBe(true);
    expect(output.startsWith(text, offset)).toBe(true);
  }
});
