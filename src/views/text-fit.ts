// Layout is pure, so text is measured by counting. The fonts are bundled, so the counts hold.

/** The advance of the monospaced font, as a share of its size. */
const MONO_ADVANCE = 0.6;
/** A generous average for the label font. */
const SANS_ADVANCE = 0.56;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3ffff}]|\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
const ASCII = /^[ -~]*$/;
/** Most text is, and needs no segmenter, which is slow to make and to use. */
const PLAIN = /^[ -~·…→↵]*$/;
let graphemes: Intl.Segmenter | undefined;

function characters(text: string): string[] {
  if (PLAIN.test(text)) return [...text];
  graphemes ??= new Intl.Segmenter();
  return Array.from(graphemes.segment(text), (part) => part.segment);
}

const cellsOf = (character: string): number => (WIDE.test(character) ? 2 : 1);

/** Width in monospaced cells, of which CJK and emoji take two. */
export function cells(text: string): number {
  if (PLAIN.test(text)) return text.length;
  return characters(text).reduce(
    (sum, character) => sum + cellsOf(character),
    0,
  );
}

export const monoWidth = (text: string, size = 12): number =>
  cells(text) * size * MONO_ADVANCE;

/** Capitals and digits are wider than the average allows for. */
export function sansWidth(text: string, size = 12): number {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const extra =
    0.32 * count(/[MWmw@%]/g) +
    0.14 * count(/[A-Z]/g) +
    0.07 * count(/\d/g) -
    0.22 * count(/[ .,:·ijlft[\]]/g);
  return (cells(text) * SANS_ADVANCE + Math.max(0, extra)) * size;
}

/** Whether counting tells its width. Scripts such as Arabic and Devanagari must be measured. */
export const isCountable = (text: string): boolean =>
  ASCII.test(text) ||
  characters(text).every(
    (character) => /^[ -\u04ff…↵]/.test(character) || WIDE.test(character),
  );

/** At most `most` lines of `limit` cells, broken after a space or a comma where one is near. */
export function wrap(
  text: string,
  limit: number,
  most: number,
  tail = 0,
): string[] {
  const line = shorten(text, Infinity);
  if (most === 1 || cells(line) <= limit) return [shorten(line, limit, tail)];
  const full = within(characters(line), limit).join("");
  const gap = Math.max(full.lastIndexOf(" "), full.lastIndexOf(",")) + 1;
  const head = gap > full.length / 2 ? full.slice(0, gap) : full;
  return [head, ...wrap(line.slice(head.length), limit, most - 1, tail)];
}

/** One line of at most `limit` cells. With `tail`, that many cells of the end are kept too. */
export function shorten(text: string, limit: number, tail = 0): string {
  const line = PLAIN.test(text)
    ? text
    : text.replace(/\r?\n/g, "↵").replace(/\p{Cc}/gu, " ");
  if (cells(line) <= limit) return line;
  const all = characters(line);
  const end = within(all.toReversed(), tail).reverse();
  return `${within(all, limit - 1 - tail).join("")}…${end.join("")}`;
}

function within(from: string[], room: number): string[] {
  let used = 0;
  return from.filter((character) => (used += cellsOf(character)) <= room);
}
