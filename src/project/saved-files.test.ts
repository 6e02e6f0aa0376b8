import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { byFolder } from "./folders";
import { previewOf, zipOf } from "./saved-files";

const bytesOf = (text) => new TextEncoder().encode(text);
const saved = (name, text = "") => ({ name, bytes: bytesOf(text) });

test("a zip holds one folder, under its own name", () => {
  const [counts, other] = byFolder([
    saved("out/counts/part-00000", "a\n"),
    saved("other/_SUCCESS"),
    saved("out/counts/_SUCCESS"),
  ]);
  expect(other.path).toBe("other");
  expect(unzipSync(zipOf(counts))).toEqual({
    "counts/_SUCCESS": bytesOf(""),
    "counts/part-00000": bytesOf("a\n"),
  });
});

test("no path leads out of the zip", () => {
  const zipped = byFolder([saved("../../a"), saved("..\\x/..")]).map(zipOf);
  expect(zipped.flatMap((zip) => Object.keys(unzipSync(zip)))).toEqual([
    "_/a",
    ".._x/_",
  ]);
});

test("a preview is whole characters, and says when there is more", () => {
  expect(previewOf(bytesOf("a\nb\n"))).toEqual({ text: "a\nb", isCut: false });
  expect(previewOf(bytesOf("a\n".repeat(21))).isCut).toBe(true);
  expect(previewOf(bytesOf("茶".repeat(2000)))).toEqual({
    text: "茶".repeat(1333),
    isCut: true,
  });
  expect(previewOf(bytesOf("SEQ\x06"))).toBeUndefined();
});
