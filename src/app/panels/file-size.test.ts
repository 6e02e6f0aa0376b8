import { expect, test } from "vitest";
import { formatSize } from "./file-size";

test.each([
  [999, "999 B"],
  [999_499, "999 kB"],
  [999_500, "1.0 MB"],
])("%i bytes are %s", (bytes, text) => {
  expect(formatSize(bytes)).toBe(text);
});
