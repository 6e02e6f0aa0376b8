import { failure } from "../values/throwable";

// Values from text, with Java's complaints.

const malformed = (text: string | null): Error =>
  failure(
    "NumberFormatException",
    text === null ? "Cannot parse null string" : `For input string: "${text}"`,
  );

/** Every script has its ten digits in a row, starting at a multiple of 16 or at six more. */
export function digitValue(digit: string): number {
  const code = digit.charCodeAt(0);
  return /\p{Nd}/u.test(String.fromCharCode(code & ~15))
    ? code & 15
    : (code & 15) - 6;
}

export function parseWhole(text: string, bits: number): bigint {
  if (!/^[-+]?\p{Nd}+$/u.test(text)) throw malformed(text);
  const value = BigInt(
    text.replace(/[^-+\d]/g, (digit) => String(digitValue(digit))),
  );
  if (BigInt.asIntN(bits, value) === value) return value;
  if (BigInt.asIntN(32, value) !== value) throw malformed(text);
  throw failure(
    "NumberFormatException",
    `Value out of range. Value:"${text}" Radix:10`,
  );
}

/** Up to nine plain digits cannot overflow, and most numbers are such. */
export function toInt(text: string): number {
  // A null is for parseWhole to refuse.
  const length = text?.length;
  let value = 0;
  let read = 0;
  for (; read < length && read < 9; read++) {
    const digit = text.charCodeAt(read) - 48;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  return read > 0 && read === length ? value : Number(parseWhole(text, 32));
}

export function toBoolean(text: string): boolean {
  if (/^(true|false)$/i.test(text)) return text.length === 4;
  throw failure("IllegalArgumentException", `For input string: "${text}"`);
}

export function parseDouble(given: string): number {
  const text = trim(given);
  if (text === "") throw failure("NumberFormatException", "empty String");
  if (
    /^[-+]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?[dDfF]?)$/.test(text)
  )
    return parseFloat(text);
  throw /^[-+]?\d*\.\d*\./.test(text)
    ? failure("NumberFormatException", "multiple points")
    : malformed(text);
}

/** Java's `trim` drops spaces and control characters, and no others. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (start < end && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
