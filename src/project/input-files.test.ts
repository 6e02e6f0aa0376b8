import { expect, test } from "vitest";
import { importFile } from "./file-import";
import {
  faultOfName,
  freeName,
  restoreFile,
  storeFile,
  wordsPathOf,
} from "./input-files";

const named = (...names) =>
  names.map((name) => ({ name, content: new Blob([]), reading: {} }));

test("a file is stored with its bytes and its reading, and an unknown encoding is refused", async () => {
  const content = new Blob([Buffer.from("938c8b9e0d0a", "hex")]);
  const entry = storeFile(await importFile(content, "東京.txt"));
  const { reading } = restoreFile(entry);
  expect(reading).toEqual({
    encoding: "shift_jis",
    basis: "guess",
    isDamaged: false,
  });
  expect(
    restoreFile({ ...entry, reading: { ...reading, encoding: "morse" } }),
  ).toBeUndefined();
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
