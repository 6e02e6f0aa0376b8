import { unsupported } from "../../../engine/errors";
import { portable, Serializable } from "../../../engine/serializer/portable";
import { failure } from "./throwable";

// Java's regular expressions, run by JavaScript's after translation.

const SPACE = String.raw` \t\n\x0B\f\r`;
const POSIX_CLASSES: Record<string, string> = {
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  Upper: "A-Z",
  Lower: "a-z",
  Punct: String.raw`\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e`,
  Space: SPACE,
  Blank: String.raw` \t`,
  XDigit: "0-9a-fA-F",
  ASCII: String.raw`\x00-\x7f`,
  Print: String.raw`\x20-\x7e`,
  Graph: String.raw`\x21-\x7e`,
  Cntrl: String.raw`\x00-\x1f\x7f`,
};
const ESCAPES: Record<string, string> = {
  s: `[${SPACE}]`,
  S: `[^${SPACE}]`,
  h: String.raw`[ \t\xa0]`,
  R: String.raw`(?:\r\n|[\n-\r\x85\u2028\u2029])`,
  A: "(?<![^])",
  z: "(?![^])",
  Z: String.raw`(?=\n?(?![^]))`,
  e: String.raw`\x1b`,
};
const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\[pP](?:\{[^}]*\}|\w)|\\u\w{4}|\\x\w\w|\\k<\w+>|\\[^]|\[\^?|&&|[^]/gu;

const literal = (text: string): string =>
  text.replace(
    /[^\w]/gu,
    (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`,
  );

function translateEscape(token: string): string {
  const letter = token[1];
  if (letter === "Q") return literal(token.slice(2).replace(/\\E$/, ""));
  if (letter !== "p" && letter !== "P")
    return (
      ESCAPES[letter] ?? (/\w/.test(letter) ? token : literal(token.slice(1)))
    );
  const name = token.slice(2).replace(/[{}]/g, "");
  if (Object.hasOwn(POSIX_CLASSES, name))
    return `[${letter === "P" ? "^" : ""}${POSIX_CLASSES[name]}]`;
  const bare = name.replace(/^Is/, "");
  const isScript =
    /^(Han|Latin|Greek|Cyrillic|Arabic|Hiragana|Katakana|Hangul)$/;
  return `\\${letter}{${isScript.test(bare) ? `Script=${bare}` : bare}}`;
}

/** Inside brackets, JavaScript wants every sign escaped but the dash of a range. */
function translateInClass(tokens: string[], index: number): string {
  const token = tokens[index];
  if (token === "&&") throw new Error("An intersection of classes");
  if (token !== "-") return literal(token);
  const isEdge = (other: string) => /^(\[|\]|\\[dDwWsSpPh])/.test(other);
  const isRange =
    !isEdge(tokens[index - 1]) && !isEdge(tokens[index + 1] ?? "]");
  return isRange ? "-" : literal(token);
}

function translate(pattern: string): [source: string, flags: string] {
  const [inline = "", flags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const tokens: string[] = pattern.slice(inline.length).match(TOKEN) ?? [];
  let depth = 0;
  let inCount = false;
  const parts = tokens.map((token, index) => {
    if (token[0] === "\\") return translateEscape(token);
    if (token[0] === "[") depth++;
    else if (token === "]" && depth > 0 && tokens[index - 1][0] !== "[")
      depth--;
    else if (depth > 0) return translateInClass(tokens, index);
    else if (token === "]" || (token === "}" && !inCount))
      return literal(token);
    else if (token === "$" && !flags.includes("m")) return ESCAPES.Z;
    else if (token === "{" || token === "}") inCount = token === "{";
    return token;
  });
  return [parts.join(""), flags];
}

export type Anchoring = "anywhere" | "whole" | "start";
const compiled = new Map<string, RegExp>();

function compile(pattern: string, anchoring: Anchoring): RegExp {
  const key = `${anchoring} ${pattern}`;
  let regex = compiled.get(key);
  if (regex) return regex;
  try {
    const [source, flags] = translate(pattern);
    new RegExp(source, "v");
    const end = anchoring === "whole" ? "(?![^])" : "";
    const mode = anchoring === "anywhere" ? "g" : "y";
    regex = new RegExp(`(?:${source})${end}`, `${flags}${mode}dv`);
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

/** With a limit of 0, trailing empty strings are dropped. */
export function split(text: string, pattern: string, limit = 0): string[] {
  const parts =
    limit <= 0 && PLAIN.test(pattern)
      ? text.split(pattern)
      : splitAtMatches(text, pattern, limit);
  if (limit === 0 && parts.length > 1) while (parts.at(-1) === "") parts.pop();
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

/** `replacement` gives text in which `$1` is a group and a backslash escapes. */
export function replace(
  text: string,
  matches: RegExpExecArray[],
  replacement: (match: RegExpExecArray) => string,
): string {
  let result = "";
  let start = 0;
  for (const match of matches) {
    result +=
      text.slice(start, match.index) + expand(replacement(match), match);
    start = match.index + match[0].length;
  }
  return result + text.slice(start);
}

function expand(template: string, match: RegExpExecArray): string {
  const reference = /\\([^])|\$(\d)|\$\{(\w+)\}|\$/g;
  return template.replace(reference, (_, ...parts: (string | undefined)[]) => {
    const [escaped, number, name] = parts;
    if (escaped !== undefined) return escaped;
    if (number === undefined && name === undefined)
      throw failure("IllegalArgumentException", "Illegal group reference");
    return group(match, name ?? Number(number)) ?? "";
  });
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
  return group(match, index) === null ? [-1, -1] : match.indices![index]!;
}

export const quote = (text: string): string => `\\Q${text}\\E`;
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
