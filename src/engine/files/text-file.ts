import { forEach, type Cursor } from "../collections/cursor";
import { requirement } from "../errors";
import { checkLimit, LIMITS } from "../limits";
import { portable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { codecOf, readWhole } from "./compression";
import type { InputFormat } from "./input-format";
import { linesOf, readLines } from "./text-splits";

export const TEXT_FORMAT = portable<InputFormat>("TextInputFormat", {
  smallestSplit: (path) => (codecOf(path) ? Infinity : 1),
  read: (split, { files }) =>
    codecOf(split.path)
      ? linesOf(new TextDecoder().decode(readWhole(files, split.path)))
      : readLines(files, split.path, split),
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
