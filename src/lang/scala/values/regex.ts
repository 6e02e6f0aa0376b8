import { unsupported } from "../../../engine/errors";
import { portable, Serializable } from "../../../engine/serializer/portable";
import { translateRegex } from "./regex-translation";
import { failure } from "./throwable";

// Java's regular expressions, run by JavaScript's after translation.

export type Anchoring = "anywhere" | "whole" | "start";
const compiled = new Map<string, RegExp>();

function compile(pattern: string, anchoring: Anchoring): RegExp {
  const key = `${anchoring} ${pattern}`;
  let regex = compiled.get(key);
  if (regex) return regex;
  try {
    const [source, flags] = translateRegex(pattern);
    new RegExp(source, "v");
    const end = anchoring === "whole" ? "(?![^])" : "";
    const mode = anchoring === "anywhere" ? "g" : "y";
    const spans = pattern.includes("(") ? "d" : "";
    regex = new RegExp(`(?:${source})${end}`, `${flags}${mode}${spans}v`);
  } catch {
    throw invalid(pattern);
  }
  if (compiled.size > 1000) compiled.clear();
  compiled.set(key, regex);
  return regex;
}

function invalid(pattern: string): Error {
  const mistakes: [RegExp, string][] = [
    [/^[*+?]/, `Dangling meta character '${pattern[0]}' near index 0`],
    [/^[^()]*\([^()]*$/, `Unclosed group near index ${pattern.length}`],
    [
      /^[^[\]]*\[[^[\]]*$/,
      `Unclosed character class near index ${pattern.length - 1}`,
    ],
  ];
  const [, text] = mistakes.find(([shape]) => shape.test(pattern)) ?? [];
  if (text) return failure("PatternSyntaxException", `${text}\n${pattern}`);
  return unsupported(
    `The regular expression ${pattern} is invalid, or uses a part of Java's syntax that is not supported.`,
  );
}

export function firstMatch(
  pattern: string,
  text: string,
  anchoring: Anchoring,
  from = 0,
): RegExpExecArray | null {
  const regex = compile(pattern, anchoring);
  regex.lastIndex = from;
  return regex.exec(text.valueOf());
}

export function allMatches(pattern: string, text: string): RegExpExecArray[] {
  const regex = compile(pattern, "anywhere");
  regex.lastIndex = 0;
  return [...text.matchAll(regex)];
}

const PLAIN = /^[^\\.$|()[\]{}^?*+]+$/;

let lastPlain: string | undefined;

function isPlain(pattern: string): boolean {
  if (pattern !== lastPlain && !PLAIN.test(pattern)) return false;
  lastPlain = pattern;
  return true;
}

/** The built-in `split` takes twice as long over a short line. */
function splitAtText(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf(separator, start)) >= 0;) {
    parts.push(text.slice(start, end));
    start = end + separator.length;
  }
  parts.push(text.slice(start));
  return parts;
}

/** With a limit of 0, trailing empty strings are dropped. */
export function split(text: string, pattern: string, limit = 0): string[] {
  const parts =
    limit <= 0 && isPlain(pattern)
      ? splitAtText(text, pattern)
      : splitAtMatches(text, pattern, limit);
  if (limit === 0 && parts.length > 1)
    while (parts[parts.length - 1] === "") parts.pop();
  return parts;
}

function splitAtMatches(
  text: string,
  pattern: string,
  limit: number,
): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of allMatches(pattern, text)) {
    if (parts.length === limit - 1) break;
    if (match.index === 0 && match[0] === "") continue;
    parts.push(text.slice(start, match.index));
    start = match.index + match[0].length;
  }
  parts.push(text.slice(start));
  return parts;
}

/** In a replacement, `$1` is a group and a backslash escapes. */
export function replaceAll(
  text: string,
  pattern: string,
  replacement: (match: RegExpExecArray) => string,
): string {
  let result = "";
  let start = 0;
  for (const match of allMatches(pattern, text)) {
    result +=
      text.slice(start, match.index) + expand(replacement(match), match);
    start = match.index + match[0].length;
  }
  return result + text.slice(start);
}

export function replaceFirst(
  text: string,
  pattern: string,
  replacement: string,
): string {
  const match = firstMatch(pattern, text, "anywhere");
  if (!match) return text;
  const end = match.index + match[0].length;
  return (
    text.slice(0, match.index) + expand(replacement, match) + text.slice(end)
  );
}

const badReplacement = (sign: string, isLast: boolean): Error =>
  failure(
    "IllegalArgumentException",
    sign === "$"
      ? `Illegal group reference${isLast ? ": group index is missing" : ""}`
      : "character to be escaped is missing",
  );

function expand(template: string, match: RegExpExecArray): string {
  const reference = /\\([^])|\$(\d+)|\$\{(\w+)\}|[$\\]/g;
  return template.replace(
    reference,
    (sign, escaped?: string, number?: string, name?: string, at?: number) => {
      if (escaped !== undefined) return escaped;
      if (name !== undefined) return group(match, name) ?? "";
      if (number === undefined)
        throw badReplacement(sign, at === template.length - 1);
      // A reference takes as many digits as still name a group.
      let length = number.length;
      while (length > 1 && Number(number.slice(0, length)) >= match.length)
        length--;
      return (
        (group(match, Number(number.slice(0, length))) ?? "") +
        number.slice(length)
      );
    },
  );
}

export function group(
  match: RegExpExecArray,
  which: number | string,
): string | null {
  if (typeof which === "string") {
    if (match.groups && which in match.groups)
      return match.groups[which] ?? null;
    throw failure("IllegalArgumentException", `No group with name <${which}>`);
  }
  if (which >= 0 && which < match.length) return match[which] ?? null;
  throw failure("IndexOutOfBoundsException", `No group ${which}`);
}

/** Where a group starts and ends, or -1 twice if it took no part. */
export function groupSpan(match: RegExpExecArray, index: number): number[] {
  if (index === 0) return [match.index, match.index + match[0].length];
  return group(match, index) === null ? [-1, -1] : match.indices![index]!;
}

/** A `\E` in the text would end the quotation, so it is spelled between two. */
export const quote = (text: string): string =>
  `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
export const quoteReplacement = (text: string): string =>
  text.replace(/[\\$]/g, "\\$&");

export class Regex extends Serializable {
  constructor(
    readonly pattern: string,
    readonly groupNames: string[] = [],
    readonly isAnchored = true,
  ) {
    super();
    compile(pattern, "anywhere");
  }

  override toString(): string {
    return this.pattern;
  }
}
portable("scala.Regex", Regex);

export class Match {
  constructor(
    readonly found: RegExpExecArray,
    readonly groupNames: string[],
  ) {}

  toString(): string {
    return this.found[0];
  }
}
