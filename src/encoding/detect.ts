import { analyse } from "chardet";
import {
  decode,
  decodeValidUtf8,
  encodingCalled,
  type Reading,
} from "./encodings";
import { refuseKnownFormats, TextError } from "./file-kind";
import { surprise } from "./surprise";

const SAMPLE_BYTES = 4096;
/** How much ASCII is kept on each side of the bytes that tell encodings apart. */
const CONTEXT = 12;

/** Always considered. Each starts with a handicap, in bits. */
const USUAL = { "utf-8": 0, "windows-1252": 0, gb18030: 2, shift_jis: 2 };
const WIDE = { "utf-16le": 12, "utf-16be": 13 };
/** Considered only when chardet ranks them first. */
const UNUSUAL = ["big5", "euc-jp", "euc-kr", "windows-1251"];
const UNUSUAL_HANDICAP = 16;
const BITS_PER_CONFIDENCE = 0.1;

/** Text has next to none of these. Hive's and ASCII's own field separators are not among them. */
// eslint-disable-next-line no-control-regex -- Control characters are what it looks for.
const NOT_TEXT = /[\x04-\x08\x0e-\x19\p{Co}\p{Cn}]/gu;
const MOST_NOT_TEXT = 0.03;
/** Fixed-width exports pad their fields with NULs, so a run of them counts as one. */
const NUL_RUNS = /\0+/g;
const MOST_NUL_RUNS = 0.25;

/** What a byte-order mark declares. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const marks = {
    "utf-8": [0xef, 0xbb, 0xbf],
    "utf-16le": [0xff, 0xfe],
    "utf-16be": [0xfe, 0xff],
    gb18030: [0x84, 0x31, 0x95, 0x33],
  };
  return Object.entries(marks).find(([, mark]) =>
    mark.every((byte, index) => bytes[index] === byte),
  )?.[0];
}

/** How to read a file, from all its bytes or, if `isCut`, its first. Throws a TextError if it is not text. */
export function detect(bytes: Uint8Array, isCut = false): Reading {
  refuseKnownFormats(bytes);
  const marked = markedEncoding(bytes);
  if (marked) return { encoding: marked, basis: "mark" };

  const head = bytes.subarray(0, SAMPLE_BYTES);
  const isUtf8 = decodeValidUtf8(bytes, isCut) !== undefined;
  if (isUtf8 && !head.includes(0)) return { encoding: "utf-8", basis: "valid" };

  // Valid UTF-8 with NULs in it is UTF-16, or binary, or padded text.
  const narrow = isUtf8 ? "utf-8" : guessAmongAsciiSupersets(bytes);
  // In UTF-16 a line end has a NUL beside it.
  const wide =
    bytes.length % 2 === 0 && (head.includes(0) || !head.includes(10)) && WIDE;
  const encoding = likeliest(head, { [narrow]: 0, ...wide });
  if (!isText(decode(head, encoding)))
    throw new TextError("it seems to be binary data, not text");
  return {
    encoding,
    basis: isUtf8 && encoding === "utf-8" ? "valid" : "guess",
  };
}

function isText(decoded: string): boolean {
  const text = decoded.replace(NUL_RUNS, "\0");
  const share = (pattern: RegExp) =>
    (text.match(pattern)?.length ?? 0) / text.length;
  return share(NOT_TEXT) <= MOST_NOT_TEXT && share(NUL_RUNS) <= MOST_NUL_RUNS;
}

/**
 * For lines that are not valid UTF-8. chardet counts a language's hundred commonest characters,
 * which says little of a table of names and nothing of a few words, so it only has a vote.
 */
export function guessAmongAsciiSupersets(bytes: Uint8Array): string {
  const sample = aroundHighBytes(bytes);
  const handicaps: Record<string, number> = { ...USUAL };
  const matches = analyse(sample);
  for (const { name, confidence } of matches) {
    const encoding = encodingCalled(name) ?? "";
    if (UNUSUAL.includes(encoding) && confidence === matches[0].confidence)
      handicaps[encoding] = UNUSUAL_HANDICAP;
  }
  for (const encoding of Object.keys(handicaps)) {
    const match = matches.find(({ name }) => encodingCalled(name) === encoding);
    handicaps[encoding] -= (match?.confidence ?? 0) * BITS_PER_CONFIDENCE;
  }
  return likeliest(sample, handicaps);
}

function likeliest(
  sample: Uint8Array,
  handicaps: Record<string, number>,
): string {
  const scored = Object.entries(handicaps).map(([encoding, handicap]) => ({
    encoding,
    bits:
      handicap +
      surprise(decode(sample, encoding).replace(NUL_RUNS, "\0"), encoding),
  }));
  return scored.sort((a, b) => a.bits - b.bits)[0].encoding;
}

/** A long file may have only a few bytes that are not ASCII, anywhere in it. */
function aroundHighBytes(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let [next, until] = [0, 0];
  for (let i = 0; i < bytes.length && kept.length < SAMPLE_BYTES; i++) {
    if (bytes[i] >= 0x80) until = i + CONTEXT;
    else if (i >= until) continue;
    for (next = Math.max(next, i - CONTEXT); next <= i; next++)
      kept.push(bytes[next]);
  }
  return Uint8Array.from(kept);
}
