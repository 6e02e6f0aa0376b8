import { unsupported } from "../../../engine/errors";
import type { Runtime } from "../runtime/runtime";
import { itemsOf } from "../values/collection";
import { iteratorOf, type ScalaIterator } from "../values/iterator";
import { failure } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { decode } from "./charsets";
import { lines } from "./strings";

// scala.io.Source: a whole text, read on the driver.

function fromFile(
  path: string,
  charset: string | undefined,
  { context }: Runtime,
): ScalaIterator {
  if (!context)
    throw unsupported(
      "Source.fromFile in a task is not supported.",
      "Read the file on the driver, or with sc.textFile.",
    );
  const found = context.files.stat(path);
  if (!found || found.isFolder) {
    const error = failure(
      "FileNotFoundException",
      `${path} (${found ? "Is a directory" : "No such file or directory"})`,
    );
    error.details.advice = context.files.missingFileAdvice();
    throw error;
  }
  // A program that names an encoding gets the file's own bytes in it.
  const text = charset === undefined && context.files.asText?.(path);
  if (text) return iteratorOf(text.decode(text.read(0, text.size), true));
  return iteratorOf(decode(context.files.read(path, 0, found.size), charset));
}

const IO = { in: "scala.io" };
declareClass("Source extends Iterator[Char]", { ...IO, derives: "Iterator" });
declareClass("BufferedSource extends Source", { ...IO, derives: "Iterator" });
declareObject("Source", {
  "fromFile(name: String, enc: String = UTF_8)(using runtime: Runtime): BufferedSource":
    fromFile,
  "fromString(text: String): Source": iteratorOf,
});
declareMembers<ScalaIterator>("Source", {
  "getLines(): Iterator[String]": (self) =>
    iteratorOf(lines(itemsOf(self).join(""))),
  "close(): Unit": () => {},
});
