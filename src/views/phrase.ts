import { shorten } from "./text-fit";
import { formatCount } from "./wording";

/** A piece of a sentence. */
export type Phrase = string | { code: string };

export const code = (text: string, limit = 32): Phrase => ({
  code: shorten(text, limit),
});

/** "`a`, `b` and `c`". Past `most`, or if they are only the first of `count`, the rest are counted. */
export function codeList(
  texts: string[],
  { most = 4, limit = 32, count = texts.length } = {},
): Phrase[] {
  const shown = texts.slice(0, most).map((text) => code(text || '""', limit));
  const rest = count - shown.length;
  const all = rest > 0 ? [...shown, `${formatCount(rest)} more`] : shown;
  return joined(
    all.map((item) => [item]),
    ", ",
    " and ",
  );
}

/** The parts in a row, with `last` before the last of them and `separator` before the others. */
export function joined(
  parts: Phrase[][],
  separator: string,
  last = separator,
): Phrase[] {
  return parts.flatMap((part, index) =>
    index === 0
      ? part
      : [index === parts.length - 1 ? last : separator, ...part],
  );
}
