import { char, type Char } from "../values/numbers";
import { declareMembers, declareObject } from "./catalog";
import { digitValue } from "./parsing";

/** What Java calls whitespace leaves out the spaces that do not break. */
export const WHITESPACE = String.raw`[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]`;

/** Each question by its name on a Char, and in `Character`. */
const QUESTIONS: [string, string, RegExp][] = [
  ["isDigit", "isDigit", /\p{Nd}/u],
  ["isLetter", "isLetter", /\p{L}/u],
  ["isLetterOrDigit", "isLetterOrDigit", /[\p{L}\p{Nd}]/u],
  ["isUpper", "isUpperCase", /\p{Uppercase}/u],
  ["isLower", "isLowerCase", /\p{Lowercase}/u],
  ["isWhitespace", "isWhitespace", new RegExp(WHITESPACE)],
  ["isSpaceChar", "isSpaceChar", /\p{Z}/u],
  ["isControl", "isISOControl", /\p{Cc}/u],
];

for (const [own, java, pattern] of QUESTIONS) {
  const ask = (c: Char): boolean => pattern.test(String(c));
  declareMembers<Char>("Char", { [`${own}: Boolean`]: ask });
  declareObject("Character", { [`${java}(c: Char): Boolean`]: ask });
}

const recased =
  (change: (text: string) => string) =>
  (c: Char): Char => {
    const text = change(String(c));
    return text.length === 1 ? char(text.charCodeAt(0)) : c;
  };
const toUpper = recased((text) => text.toUpperCase());
const toLower = recased((text) => text.toLowerCase());

function digit(c: Char, radix = 36): number {
  const value = /\p{Nd}/u.test(String(c))
    ? digitValue(String(c))
    : parseInt(String(c), 36);
  return value < radix ? value : -1;
}

declareMembers<Char>("Char", {
  "toUpper: Char": toUpper,
  "toLower: Char": toLower,
  "asDigit, getNumericValue: Int": digit,
});
declareObject("Character", {
  "isAlphabetic(codePoint: Int): Boolean": (code: number) =>
    /\p{Alphabetic}/u.test(String.fromCodePoint(code)),
  "toUpperCase(c: Char): Char": toUpper,
  "toLowerCase(c: Char): Char": toLower,
  "toString(c: Char): String": String,
  "getNumericValue(c: Char): Int": digit,
  "digit(c: Char, radix: Int): Int": digit,
  "forDigit(digit: Int, radix: Int): Char": (value: number, radix: number) =>
    char(value >= 0 && value < radix ? value.toString(radix).charCodeAt(0) : 0),
});
