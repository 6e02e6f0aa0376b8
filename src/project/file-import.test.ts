import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { savedAs } from "../encoding/saved-as.fixture";
import { importFile, previewOfFile } from "./file-import";

const imported = (bytes, name = "a.txt", encoding) =>
  importFile(new Blob([bytes]), name, encoding);

test.each([
  ["a.txt", Buffer.from("\ufeffé\r\n日本"), "utf-8"],
  ["a.txt", savedAs("\ufeffé 日本", "utf-16be"), "utf-16be"],
  ["logs/a.gz", gzipSync(savedAs("今天天气很好", "gb18030")), "gb18030"],
  ["out/part-00000", Buffer.from("SEQ\x06\0\xff", "latin1"), undefined],
])("%s keeps its own bytes", async (name, bytes, encoding) => {
  const file = await imported(bytes, name);
  expect([file.name, file.reading?.encoding]).toEqual([name, encoding]);
  expect(Buffer.from(await file.content.arrayBuffer())).toEqual(bytes);
});

test("a name from a Mac is composed as a keyboard types it", async () => {
  expect((await imported("a", "データ".normalize("NFD"))).name).toBe("データ");
});

test("a chosen encoding is taken, and bytes that do not fit it are owned up to", async () => {
  const { reading } = await imported(
    savedAs("café", "windows-1252"),
    "a",
    "utf-8",
  );
  expect(reading).toEqual({
    encoding: "utf-8",
    basis: "choice",
    isDamaged: true,
  });
});

test("gzip is refused if Spark would not unpack it, or if it is cut off or too large", async () => {
  const bytes = gzipSync("a b c d e f g h i j k l m n o p");
  await expect(imported(bytes)).rejects.toThrow("ends in .gz");
  await expect(imported(bytes.subarray(0, 20), "a.gz")).rejects.toThrow(
    "cut off",
  );
  // The last member's own size says nothing of the rest.
  const members = Array(11).fill(gzipSync(Buffer.alloc(1e7, "a")));
  await expect(imported(Buffer.concat(members), "a.gz")).rejects.toThrow(
    "100 MB",
  );
});

test("a preview has the first lines, unpacked and decoded, and no half character", async () => {
  const preview = async (bytes, name) =>
    previewOfFile(await imported(bytes, name));
  expect(
    await preview(gzipSync(savedAs("東京\r大阪\r", "shift_jis")), "a.gz"),
  ).toEqual({
    text: "東京\n大阪",
    isCut: false,
  });
  expect(await preview("茶".repeat(2000))).toEqual({
    text: "茶".repeat(1333),
    isCut: true,
  });
});
