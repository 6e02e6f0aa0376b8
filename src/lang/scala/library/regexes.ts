import { arrayOf } from "../values/collection";
import type { Fn } from "../values/functions";
import {
  iteratorOf,
  MappedIterator,
  type ScalaIterator,
} from "../values/iterator";
import {
  allMatches,
  firstMatch,
  group,
  groupSpan,
  Match,
  quote,
  quoteReplacement,
  Regex,
  replaceAll,
  replaceFirst,
  split,
} from "../values/regex";
import { list } from "../values/sequences";
import { optionIf, type Wrapper } from "../values/wrapper";
import { declareClass, declareMembers, declareObject } from "./catalog";

declareClass("Regex extends Serializable", {
  in: "scala.util.matching",
  test: (value) => value instanceof Regex,
});
declareClass("Match", { in: "Regex$ scala.util.matching.Regex" });
declareObject("Regex", {
  "new(regex: String, groupNames: String*): Regex": (
    regex: string,
    names: string[],
  ) => new Regex(regex, names),
  "quote(text: String): String": quote,
  "quoteReplacement(text: String): String": quoteReplacement,
});

const subgroups = (found: RegExpExecArray): unknown =>
  list(Array.from(found, (text) => text ?? null).slice(1));
const matching = (self: Regex, text: string | null): RegExpExecArray | null =>
  text === null
    ? null
    : firstMatch(self.pattern, text, self.isAnchored ? "whole" : "anywhere");
const ifFound = (
  found: RegExpExecArray | null,
  take: (found: RegExpExecArray) => unknown,
): Wrapper => optionIf(found !== null, () => take(found!));

const matchesIn = (self: Regex, text: string): ScalaIterator =>
  iteratorOf(
    allMatches(self.pattern, text).map(
      (found) => new Match(found, self.groupNames),
    ),
  );

class MatchIterator extends MappedIterator {
  constructor(readonly matches: ScalaIterator) {
    super(matches, String);
  }
}
declareClass("MatchIterator extends Iterator[String]", { derives: "Iterator" });
declareMembers<MatchIterator>("MatchIterator", {
  "matchData: Iterator[Match]": (self) => self.matches,
});

declareMembers<Regex>("Regex", {
  "regex: String": (self) => self.pattern,
  "unanchored: Regex": (self) =>
    new Regex(self.pattern, self.groupNames, false),
  "matches(text: String): Boolean": (self, text: string) =>
    matching(self, text) !== null,
  "unapplySeq(text: String): Option[List[String]]": (self, text: string) =>
    ifFound(matching(self, text), subgroups),
  "findFirstIn(text: String): Option[String]": (self, text: string) =>
    ifFound(firstMatch(self.pattern, text, "anywhere"), ([all]) => all),
  "findPrefixOf(text: String): Option[String]": (self, text: string) =>
    ifFound(firstMatch(self.pattern, text, "start"), ([all]) => all),
  "findFirstMatchIn(text: String): Option[Match]": (self, text: string) =>
    ifFound(
      firstMatch(self.pattern, text, "anywhere"),
      (found) => new Match(found, self.groupNames),
    ),
  "findAllIn(text: String): MatchIterator": (self, text: string) =>
    new MatchIterator(matchesIn(self, text)),
  "replaceSomeIn(text: String, replacer: Match => Option[String]): String": (
    self,
    text: string,
    replacer: Fn<Wrapper<string>>,
  ) =>
    replaceAll(
      text,
      self.pattern,
      (found) =>
        replacer(new Match(found, self.groupNames)).value ??
        quoteReplacement(found[0]),
    ),
  "findAllMatchIn(text: String): Iterator[Match]": (self, text: string) =>
    matchesIn(self, text),
  "replaceAllIn(text: String, replacement: String): String": (
    self,
    text: string,
    replacement: string,
  ) => replaceAll(text, self.pattern, () => replacement),
  "replaceAllIn(text: String, replacer: Match => String): String": (
    self,
    text: string,
    replacer: Fn<string>,
  ) =>
    replaceAll(text, self.pattern, (found) =>
      replacer(new Match(found, self.groupNames)),
    ),
  "replaceFirstIn(text: String, replacement: String): String": (
    self,
    text: string,
    replacement: string,
  ) => replaceFirst(text, self.pattern, replacement),
  "split(text: String): Array[String]": (self, text: string) =>
    arrayOf(split(text, self.pattern)),
});

declareMembers<Match>("Match", {
  "matched: String": String,
  "group(index: Int): String": ({ found }, index: number) =>
    group(found, index),
  "group(name: String): String": ({ found, groupNames }, name: string) =>
    group(found, groupNames.indexOf(name) + 1 || name),
  "groupCount: Int": ({ found }) => found.length - 1,
  "subgroups: List[String]": ({ found }) => subgroups(found),
  "start(group: Int): Int": ({ found }, index: number) =>
    groupSpan(found, index)[0],
  "end(group: Int): Int": ({ found }, index: number) =>
    groupSpan(found, index)[1],
  "start: Int": ({ found }) => found.index,
  "end: Int": ({ found }) => found.index + found[0].length,
  "before: String": ({ found }) => found.input.slice(0, found.index),
  "after: String": ({ found }) =>
    found.input.slice(found.index + found[0].length),
});
