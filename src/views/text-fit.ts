// Layout is pure, so text is measured by counting. The fonts are bundled, so the counts hold.

/** The advance of the monospaced font, as a share of its size. */
const MONO_ADVANCE = 0.6;
/** A generous average for the label font. */
const SANS_ADVANCE = 0.56;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3ffff}]|\p{Extended_Pictographic}/u;
const graphemes = new Intl.Segmenter();

function characters(text: string): string[] {
  return /^[ -~]*$/.test(text)
    ? [...text]
    : Array.from(graphemes.segment(text), (part) => part.segment);
}

const cellsOf = (character: string): number => (WIDE.test(character) ? 2 : 1);

/** Width in monospaced cells, of which CJK and emoji take two. */
export function cells(text: string): number {
  return characters(text).reduce(
    (sum, character) => sum + cellsOf(character),
    0,
  );
}

export const monoWidth = (text: string, size = 12): number =>
  cells(text) * size * MONO_ADVANCE;
export const sansWidth = (text: string, size = 12): number =>
  cells(text) * size * SANS_ADVANCE;

/** One line of at most `limit` cells. With `tail`, that many cells of the end are kept too. */
export function shorten(text: string, limit: number, tail = 0): string {
  const line = text.replace(/\r?\n/g, "↵").replace(/\p{Cc}/gu, " ");
  if (cells(line) <= limit) return line;
  const all = characters(line);
  const within = (from: string[], room: number): string[] => {
    let used = 0;
    return from.filter((character) => (used += cellsOf(character)) <= room);
  };
  const end = within(all.toReversed(), tail).reverse();
  return `${within(all, limit - 1 - tail).join("")}…${end.join("")}`;
}
