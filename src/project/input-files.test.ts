import { expect, test } from "vitest";
import { importFile } from "./input-files";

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
