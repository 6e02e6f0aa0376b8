import { shorten } from "../text-fit";
import { formatCount } from "../wording";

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
  return all.flatMap((item, index) => [
    index === 0 ? "" : index === all.length - 1 ? " and " : ", ",
    item,
  ]);
}
