import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { importFile, wordsPathOf } from "./input-files";

const imported = async (bytes) =>
  Buffer.from(
    await (await importFile(new File([bytes], "a.txt"))).content.arrayBuffer(),
  );

test("UTF-8 is kept byte for byte, its mark and line ends too", async () => {
  const bytes = Buffer.from("\ufeffé\r\n日本");
  expect(await imported(bytes)).toEqual(bytes);
});

test("UTF-16 with a mark becomes UTF-8", async () => {
  const little = Buffer.from("\ufeffé 日本", "utf16le");
  expect(await imported(little)).toEqual(Buffer.from("é 日本"));
  expect(await imported(Buffer.from(little).swap16())).toEqual(
    Buffer.from("é 日本"),
  );
});

test("what would be misread is refused", async () => {
  await expect(imported(Buffer.from("café", "latin1"))).rejects.toThrow(
    "not UTF-8",
  );
  await expect(imported(Buffer.from([80, 75, 3, 4, 0, 0]))).rejects.toThrow(
    "not a text file",
  );
});

test("gzip and sequence files are kept byte for byte, under their paths", async () => {
  for (const [name, bytes] of [
    ["logs/a.gz", gzipSync("a b")],
    ["out/part-00000", Buffer.from("SEQ\x06\0\xff", "latin1")],
  ]) {
    const file = await importFile(new File([bytes], "x"), name);
    expect(file.name).toBe(name);
    expect(Buffer.from(await file.content.arrayBuffer())).toEqual(bytes);
  }
});

test("gzip is refused if Spark would not unpack it, or if it unpacks past the limit", async () => {
  const bytes = gzipSync("a b");
  await expect(imported(bytes)).rejects.toThrow("ends in .gz");
  bytes.writeUInt32LE(200_000_000, bytes.length - 4);
  await expect(importFile(new File([bytes], "a.gz"))).rejects.toThrow("100 MB");
});

test.each([
  [["a.txt"], "a.txt"],
  [["a, b[1].txt"], "a? b\\[1].txt"],
  [["logs/a", "logs/b"], "logs"],
  [["logs/a", "logs/may/b", "logs/may/c"], "logs/a,logs/may"],
])("the words of %j are read from %s", (names, path) => {
  const files = names.map((name) => ({ name, content: new Blob([]) }));
  expect(wordsPathOf(files)).toBe(path);
});
