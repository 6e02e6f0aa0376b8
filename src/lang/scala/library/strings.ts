import { unsupported } from "../../../engine/errors";
import { compareStrings, show } from "../values/any";
import {
  arrayOf,
  Collection,
  flatMapped,
  itemsOf,
  mapped,
  type Source,
} from "../values/collection";
import { format } from "../values/format";
import {
  collected,
  itself,
  type Fn,
  type PartialFn,
  type Predicate,
} from "../values/functions";
import { iteratorOf } from "../values/iterator";
import { Byte, double, Float, Short, type Char } from "../values/numbers";
import {
  firstMatch,
  Regex,
  replaceAll,
  replaceFirst,
  split,
} from "../values/regex";
import { ArrayBacked } from "../values/sequences";
import { failure } from "../values/throwable";
import { Guarded } from "../values/views";
import { NONE, some, type Wrapper } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";
import { WHITESPACE } from "./characters";
import { parseDouble, parseWhole, toBoolean, toInt, trim } from "./parsing";
import { elementAt } from "./sequences";
import { attempt } from "./tries";

declareClass(
  "String extends Comparable[String] with CharSequence with Serializable",
  {
    in: "scala java.lang",
    view: "IndexedSeq[Char]",
    test: (value) => typeof value === "string",
  },
);

export function substring(
  self: string,
  begin: number,
  end = self.length,
): string {
  if (begin >= 0 && begin <= end && end <= self.length)
    return self.slice(begin, end);
  throw failure(
    "StringIndexOutOfBoundsException",
    `begin ${begin}, end ${end}, length ${self.length}`,
  );
}

const [LEADING, TRAILING] = [
  new RegExp(`^${WHITESPACE}+`),
  // It starts only where a run does, or each run would be read once for each of its characters.
  new RegExp(`(?<!${WHITESPACE})${WHITESPACE}+$`),
];
const strip = (self: string): string =>
  self.replace(LEADING, "").replace(TRAILING, "");
/** JavaScript would search for the text "null", where Java throws. */
const textOf = (part: unknown): string => (part as string | Char).toString();

const optional =
  (parse: (text: string) => unknown) =>
  (self: string): Wrapper => {
    const text = textOf(self);
    const result = attempt(() => some(parse(text)));
    return result.isFull ? result : NONE;
  };
const remade = (items: unknown[], tag: string, kind: string): Source =>
  tag === "Char" ? items.join("") : new ArrayBacked(kind, items);
export const lines = (self: string): string[] =>
  self
    .split(/\r\n|[\r\n]/)
    .filter((line, i, all) => line !== "" || i < all.length - 1);
const anyOf = (chars: Source): string =>
  `[${mapped(chars, (c) => `\\u${(c as Char).value.toString(16).padStart(4, "0")}`).join("")}]`;
const stripMargin = (self: string, margin = "|"): string =>
  self.replace(/[^\r\n]+/g, (line) => {
    const start = line.search(/[!-\uffff]/);
    return line[start] === String(margin) ? line.slice(start + 1) : line;
  });

// A Char stands for its text wherever Java has an overload for each.
for (const type of ["String", "Char"]) {
  declareMembers<string>("String", {
    [`contains(part: ${type}): Boolean`]: (self, part) =>
      self.includes(textOf(part)),
    [`indexOf(part: ${type}, from: Int = 0): Int`]: (
      self,
      part,
      from?: number,
    ) => self.indexOf(textOf(part), from),
    [`lastIndexOf(part: ${type}, from: Int = end): Int`]: (
      self,
      part,
      from: number = Infinity,
    ) => (from < 0 ? -1 : self.lastIndexOf(textOf(part), from)),
    [`replace(target: ${type}, replacement: ${type}): String`]: (
      self,
      target,
      replacement,
    ) => self.replaceAll(String(target), () => String(replacement)),
  });
}

declareMembers<string>("String", {
  "length, size: Int": (self) => self.length,
  "isEmpty: Boolean": (self) => self.length === 0,
  "nonEmpty: Boolean": (self) => self.length > 0,
  "isBlank: Boolean": (self) => strip(self) === "",
  "charAt(index: Int): Char": elementAt,
  "codePointAt(index: Int): Int": (self, index: number) =>
    self.codePointAt(index) ?? elementAt(self, index),
  "codePointCount(begin: Int, end: Int): Int": (
    self,
    begin: number,
    end: number,
  ) => [...substring(self, begin, end)].length,
  "substring(begin: Int, end: Int = length): String": substring,
  "startsWith(prefix: String, offset: Int = 0): Boolean": (
    self,
    prefix: string,
    offset: number = 0,
  ) =>
    offset >= 0 &&
    offset <= self.length &&
    self.startsWith(textOf(prefix), offset),
  "endsWith(suffix: String): Boolean": (self, suffix: string) =>
    self.endsWith(textOf(suffix)),
  "toUpperCase: String": (self) => self.toUpperCase(),
  "toLowerCase: String": (self) => self.toLowerCase(),
  "capitalize: String": (self) =>
    self.replace(/^./, (first) =>
      first.toUpperCase().length === 1 ? first.toUpperCase() : first,
    ),
  "trim: String": trim,
  "strip: String": strip,
  "stripLeading: String": (self) => self.replace(LEADING, ""),
  "stripTrailing: String": (self) => self.replace(TRAILING, ""),
  "intern: String": (self) => self,
  "subSequence(begin: Int, end: Int): String": substring,
  "contentEquals(other: String): Boolean": (self, other) => self === other,
  "toUpperCase(locale: Locale): String": (self) => self.toUpperCase(),
  "toLowerCase(locale: Locale): String": (self) => self.toLowerCase(),
  "formatLocal(locale: Locale, args: Any*): String": (
    self,
    _locale,
    args: unknown[],
  ) => format(self, args),
  "replaceAllLiterally(target: String, replacement: String): String": (
    self,
    target: string,
    replacement: string,
  ) => self.replaceAll(target, () => replacement),
  "stripLineEnd: String": (self) => self.replace(/(\r?\n|\r)$/, ""),
  "stripPrefix(prefix: String): String": (self, prefix: string) =>
    self.startsWith(prefix) ? self.slice(prefix.length) : self,
  "stripSuffix(suffix: String): String": (self, suffix: string) =>
    self.endsWith(suffix) ? self.slice(0, self.length - suffix.length) : self,
  "stripMargin: String": (self) => stripMargin(self),
  "stripMargin(margin: Char): String": stripMargin,
  "linesIterator: Iterator[String]": (self) => iteratorOf(lines(self)),
  "equalsIgnoreCase(other: String): Boolean": (self, other: string | null) =>
    self.toLowerCase() === other?.toLowerCase(),
  "compareToIgnoreCase(other: String): Int": (self, other: string) =>
    compareStrings(self.toLowerCase(), other.toLowerCase()),
  "+(other: Any): String": (self, other) => self + show(other),
  "++, concat(other: String): String": (self, other: string) =>
    self.concat(other),
  ":+, appended(c: Char): String": (self, c: Char) => self + String(c),
  "+:, prepended(c: Char): String": (self, c: Char) => String(c) + self,
  "repeat(count: Int): String"(self, count: number) {
    if (count < 0)
      throw failure("IllegalArgumentException", `count is negative: ${count}`);
    return self.repeat(count);
  },
  "*(n: Int): String": (self, n: number) => self.repeat(Math.max(0, n)),
  "padTo(length: Int, c: Char): String": (self, length: number, c: Char) =>
    self.padEnd(length, String(c)),
  "updated(index: Int, c: Char): String": (self, index: number, c: Char) =>
    substring(self, 0, index) + String(c) + substring(self, index + 1),
  "patch(from: Int, other: String, replaced: Int): String"(
    self,
    from: number,
    other: string,
    replaced: number,
  ) {
    const kept = self.substring(0, from);
    return kept + other + self.slice(kept.length + replaced);
  },
  "reverse: String": (self) => [...self].reverse().join(""),
  "map[B](f: Char => B)(using tag: Tag[B]): Mapped[B]": (
    self,
    f: Fn,
    tag: string,
  ) => remade(mapped(self, f), tag, "ArraySeq"),
  "flatMap[B](f: Char => IterableOnce[B])(using tag: Tag[B]): Mapped[B]"(
    self,
    f: Fn,
    tag: string,
  ) {
    const parts = mapped(self, f);
    const items = flatMapped(parts, itself);
    // Only a function that gives Strings makes a String, but its type cannot show that here.
    if (
      tag === "Char" &&
      parts.some(
        (part) => part instanceof Collection && part.kind !== "WrappedString",
      )
    )
      throw unsupported(
        "flatMap from a String to collections of Chars is not supported.",
        "Call toList on the String first.",
      );
    return remade(items, tag, "Vector");
  },
  "withFilter(p: Char => Boolean): StringFilter": (self, p: Predicate) =>
    new Guarded(self, p),
  "collect[B](pf: PartialFunction[Char, B])(using tag: Tag[B]): Mapped[B]": (
    self,
    pf: PartialFn,
    tag: string,
  ) => remade([...collected(itemsOf(self), pf)], tag, "Vector"),
  "split(regex: String, limit: Int = 0): Array[String]": (
    self,
    regex: string,
    limit?: number,
  ) => arrayOf(split(self, regex, limit)),
  "split(separator: Char): Array[String]": (self, separator: Char) =>
    arrayOf(split(self, anyOf([separator]))),
  "split(separators: Array[Char]): Array[String]": (self, separators: Source) =>
    arrayOf(split(self, anyOf(separators))),
  "matches(regex: String): Boolean": (self, regex: string) =>
    firstMatch(regex, self, "whole") !== null,
  "replaceAll(regex: String, replacement: String): String": (
    self,
    regex: string,
    replacement: string,
  ) => replaceAll(self, regex, () => replacement),
  "replaceFirst(regex: String, replacement: String): String": replaceFirst,
  "r: Regex": (self) => new Regex(self),
  "r(groupNames: String*): Regex": (self, names: string[]) =>
    new Regex(self, names),
  "format(args: Any*): String": format,
  "toCharArray: Array[Char]": (self) => arrayOf(itemsOf(self)),
  "toInt: Int": toInt,
  "toLong: Long": (self) => parseWhole(self, 64),
  "toShort: Short": (self) => new Short(Number(parseWhole(self, 16))),
  "toByte: Byte": (self) => new Byte(Number(parseWhole(self, 8))),
  "toDouble: Double": parseDouble,
  "toFloat: Float": parseDouble,
  "toBoolean: Boolean": toBoolean,
  "toIntOption: Option[Int]": optional(toInt),
  "toLongOption: Option[Long]": optional((text) => parseWhole(text, 64)),
  "toFloatOption: Option[Float]": optional(
    (text) => new Float(Math.fround(parseDouble(text))),
  ),
  "toDoubleOption: Option[Double]": optional((text) =>
    double(parseDouble(text)),
  ),
  "toBooleanOption: Option[Boolean]": optional(toBoolean),
});

declareClass("StringFilter extends IndexedSeq[Char]", {
  derives: "IndexedSeq",
});
declareMembers<Guarded>("StringFilter", {
  "map[B](f: Char => B)(using tag: Tag[B]): MappedLike[String, B]": (
    self,
    f: Fn,
    tag: string,
  ) => remade(mapped(self, f), tag, "Vector"),
  "withFilter(p: Char => Boolean): StringFilter": (self, p: Predicate) =>
    new Guarded(self, p),
});

// These locales format and change case alike, as the default one does here.
declareClass("Locale", { in: "java.util" });
declareObject("Locale", {
  "ROOT, US, ENGLISH, UK, getDefault: Locale": () => "Locale",
});

declareClass("CharSequence", {
  in: "java.lang",
  test: (value) => typeof value === "string",
});
declareMembers<string>("CharSequence", {
  "length: Int": (self) => self.length,
  "charAt(index: Int): Char": elementAt,
});

declareObject("String", {
  "valueOf(x: Any): String": show,
  "valueOf(chars: Array[Char]): String": (chars: Char[]) => chars.join(""),
  "format(locale: Locale, text: String, args: Any*): String": (
    _locale: string,
    text: string,
    args: unknown[],
  ) => format(text, args),
  "format(text: String, args: Any*): String": format,
  "join(separator: String, parts: String*): String": (
    separator: string,
    parts: string[],
  ) => parts.join(separator),
  "join(separator: String, parts: java.Collection[String]): String": (
    separator: string,
    parts: Source,
  ) => [...parts].join(separator),
  "new(text: String = none): String": (text = "") => text,
  "new(chars: Array[Char]): String": (chars: Char[]) => chars.join(""),
});
