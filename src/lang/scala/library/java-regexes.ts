import { arrayOf } from "../values/collection";
import {
  firstMatch,
  group,
  groupSpan,
  quote,
  quoteReplacement,
  Regex,
  replaceAll,
  replaceFirst,
  split,
  type Anchoring,
} from "../values/regex";
import { failure, noSuchElement } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";

// java.util.regex, and the tokenizer that older word counts use.

/** The state of a search through one text. */
class Matcher {
  private found: RegExpExecArray | null = null;
  private from = 0;

  constructor(
    readonly pattern: string,
    readonly text: string,
  ) {}

  get match(): RegExpExecArray {
    if (!this.found) throw failure("IllegalStateException", "No match found");
    return this.found;
  }

  search(
    anchoring: Anchoring,
    from = anchoring === "anywhere" ? this.from : 0,
  ): boolean {
    this.found = firstMatch(this.pattern, this.text, anchoring, from);
    if (this.found) this.from = this.found.index + (this.found[0].length || 1);
    return this.found !== null;
  }
}

const FLAGS = {
  CASE_INSENSITIVE: [2, "i"],
  MULTILINE: [8, "m"],
  DOTALL: [32, "s"],
} as const;

function withFlags(pattern: string, flags: number): string {
  const letters = Object.values(FLAGS).flatMap(([bit, letter]) =>
    flags & bit ? letter : [],
  );
  return letters.length > 0 ? `(?${letters.join("")})${pattern}` : pattern;
}

const REGEX = { in: "java.util.regex" };
declareClass("Pattern extends Serializable", REGEX);
declareClass("Matcher", REGEX);
declareObject("Pattern", {
  "compile(regex: String, flags: Int = 0): Pattern": (
    regex: string,
    flags = 0,
  ) => new Regex(withFlags(regex, flags)),
  "matches(regex: String, text: String): Boolean": (
    regex: string,
    text: string,
  ) => new Matcher(regex, text).search("whole"),
  "quote(text: String): String": quote,
  ...Object.fromEntries(
    Object.entries(FLAGS).map(([name, [bit]]) => [`${name}: Int`, () => bit]),
  ),
});
declareObject("Matcher", {
  "quoteReplacement(text: String): String": quoteReplacement,
});
declareMembers<Regex>("Regex", { "pattern: Pattern": (self) => self });
declareMembers<Regex>("Pattern", {
  "pattern: String": String,
  "matcher(text: String): Matcher": (self, text: string) =>
    new Matcher(self.pattern, text),
  "split(text: String, limit: Int = 0): Array[String]": (
    self,
    text: string,
    limit?: number,
  ) => arrayOf(split(text, self.pattern, limit)),
});
declareMembers<Matcher>("Matcher", {
  "find(from: Int): Boolean": (self, from: number) =>
    self.search("anywhere", from),
  "find: Boolean": (self) => self.search("anywhere"),
  "matches: Boolean": (self) => self.search("whole"),
  "lookingAt: Boolean": (self) => self.search("start"),
  "group: String": ({ match }) => match[0],
  "group(index: Int): String": ({ match }, index: number) =>
    group(match, index),
  "group(name: String): String": ({ match }, name: string) =>
    group(match, name),
  "groupCount: Int": ({ pattern }) =>
    firstMatch(`${pattern}|`, "", "anywhere")!.length - 1,
  "start(group: Int): Int": ({ match }, index: number) =>
    groupSpan(match, index)[0],
  "end(group: Int): Int": ({ match }, index: number) =>
    groupSpan(match, index)[1],
  "start: Int": ({ match }) => match.index,
  "end: Int": ({ match }) => match.index + match[0].length,
  "replaceAll(replacement: String): String": (
    { pattern, text },
    replacement: string,
  ) => replaceAll(text, pattern, () => replacement),
  "replaceFirst(replacement: String): String": (
    { pattern, text },
    replacement: string,
  ) => replaceFirst(text, pattern, replacement),
});

declareClass("StringTokenizer", { in: "java.util" });
declareObject("StringTokenizer", {
  "new(text: String, delimiters: String = whitespace): StringTokenizer": (
    text: string,
    delimiters = " \t\n\r\f",
  ) =>
    split(text, `[${quote(delimiters)}]`)
      .filter((token) => token !== "")
      .reverse(),
});
declareMembers<string[]>("StringTokenizer", {
  "hasMoreTokens, hasMoreElements: Boolean": (unread) => unread.length > 0,
  "countTokens: Int": (unread) => unread.length,
  "nextToken: String"(unread) {
    if (unread.length === 0) throw noSuchElement(null);
    return unread.pop();
  },
});
