import { expect, test } from "vitest";
import { importFile, sourceOf } from "./file-import";
import stored from "./fixtures/stored-files.json";
import {
  faultOfName,
  freeName,
  restoreFile,
  storeFile,
  wordsPathOf,
} from "./input-files";

// JSON has no blobs, so the fixture spells their bytes.
const ENTRIES = stored.map(({ content: { type, hex }, ...rest }) => ({
  ...rest,
  content: new Blob([Buffer.from(hex, "hex")], { type }),
}));

const named = (...names) =>
  names.map((name) => ({ name, content: new Blob([]), reading: {} }));

test("a file that was kept by any version still reads", async () => {
  const texts = ENTRIES.map(restoreFile).map((file) =>
    file.reading ? sourceOf(file) : "sequence",
  );
  expect(await Promise.all(texts)).toEqual([
    "café\n",
    "sequence",
    "東京\n",
    "sequence",
  ]);
});

test("a file is stored as the newest fixture is", async () => {
  const { name, content } = ENTRIES[2];
  expect(storeFile(await importFile(content, name))).toEqual(ENTRIES[2]);
});

test("a later version, or an unknown encoding, is not taken for a file", () => {
  const entry = ENTRIES[2];
  const reading = { ...entry.reading, encoding: "morse" };
  for (const other of [{ ...entry, version: 3 }, { ...entry, reading }, null])
    expect(restoreFile(other)).toBeUndefined();
});

test("a name must be free, and one that Spark reads", () => {
  const others = named("data.txt", "data-2.txt/a");
  for (const name of ["", "a/b", "_a", ".a", "a.gz", "data.txt", "data-2.txt"])
    expect(faultOfName(name, others), name).toBeDefined();
  expect(faultOfName("売上 2024.csv", others)).toBeUndefined();
  expect(freeName(others)).toBe("data-3.txt");
});

test.each([
  [["a.txt"], "a.txt"],
  [["a, b[1].txt"], "a? b\\[1].txt"],
  [["logs/a", "logs/b"], "logs"],
  [["logs/a", "logs/may/b", "logs/may/c"], "logs/a,logs/may"],
])("the words of %j are read from %s", (names, path) => {
  expect(wordsPathOf(named(...names))).toBe(path);
});
