import { forEach, type Cursor } from "../collections/cursor";
import { requirement } from "../errors";
import { checkLimit, LIMITS } from "../limits";
import { portable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { codecOf, readText } from "./compression";
import { textFileAt } from "./file-system";
import type { InputFormat } from "./input-format";
import { linesOf, readLines, withoutMark } from "./text-splits";

export const TEXT_FORMAT = portable<InputFormat>("TextInputFormat", {
  smallestSplit: (path) => (codecOf(path) ? Infinity : 1),
  sizeOf: (files, path) => textFileAt(files, path).size,
  read: (split, { files }) =>
    codecOf(split.path)
      ? linesOf(withoutMark(readText(files, split.path, false)))
      : readLines(textFileAt(files, split.path), split),
});

export function writeText(input: Cursor, dialect: Dialect): Uint8Array {
  let text = "";
  forEach(input, (element) => {
    requirement(element !== null, "text files do not allow null rows");
    text += `${dialect.text(element)}\n`;
    checkLimit(text.length, LIMITS.fileBytes, "bytes in a saved file");
  });
  return new TextEncoder().encode(text);
}
