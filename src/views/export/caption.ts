import type { Step } from "../flow/narration";
import type { Rect } from "../geometry";
import { addRect, addText, type Svg } from "../svg";
import { monoWidth, sansWidth } from "../text-fit";

export type Caption = Pick<Step, "tone" | "lead" | "sentence">;

/** A stretch of a line, in one style. */
export interface Run {
  kind: "lead" | "prose" | "code";
  text: string;
}

const SIZE = 15;
const CODE_SIZE = 14;
const LINE_HEIGHT = 22;
const PADDING = { across: 14, down: 7 };

/** The estimate for labels is generous, which over a whole line of prose is too much. */
const PROSE_SHARE = 0.92;

export const widthOf = ({ kind, text }: Run): number =>
  kind === "code"
    ? monoWidth(text, CODE_SIZE)
    : sansWidth(text, SIZE) * (kind === "prose" ? PROSE_SHARE : 1);

/** Breaks a caption at its spaces, or anywhere in a word that is longer than a line. */
export function wrapCaption(caption: Caption, width: number): Run[][] {
  const room = width - 2 * PADDING.across;
  const lines: Run[][] = [[]];
  let used = 0;
  const put = (pieces: Run[]) => {
    const needed = pieces.reduce((sum, piece) => sum + widthOf(piece), 0);
    if (needed > room && pieces.some(({ text }) => [...text].length > 1)) {
      for (const { kind, text } of pieces)
        for (const character of text) put([{ kind, text: character }]);
      return;
    }
    if (used > 0 && used + needed > room) {
      lines.push([]);
      used = 0;
    }
    used += needed;
    for (const piece of pieces) {
      const last = lines.at(-1)!.at(-1);
      if (last?.kind === piece.kind) last.text += piece.text;
      else lines.at(-1)!.push({ ...piece });
    }
  };
  wordsOf(caption).forEach(put);
  return lines;
}

/** Each with the space after it. Code is not broken, nor parted from its punctuation. */
function wordsOf({ lead, sentence }: Caption): Run[][] {
  const split = (kind: Run["kind"], text: string): Run[] =>
    text.split(/(?<= )/).map((word) => ({ kind, text: word }));
  const pieces = [
    ...split("lead", `${lead} `),
    ...sentence.flatMap((phrase): Run[] =>
      typeof phrase === "string"
        ? split("prose", phrase)
        : [{ kind: "code", text: phrase.code }],
    ),
  ];
  const words: Run[][] = [[]];
  for (const piece of pieces) {
    words.at(-1)!.push(piece);
    if (piece.text.endsWith(" ")) words.push([]);
  }
  return words;
}

export function captionHeight(caption: Caption, width: number): number {
  return wrapCaption(caption, width).length * LINE_HEIGHT + 2 * PADDING.down;
}

export function drawCaption(parent: Svg, caption: Caption, rect: Rect): void {
  parent
    .attr("class", `caption ${caption.tone}-tone`)
    .selectChildren()
    .remove();
  addRect(parent, rect, 10);
  const lines = wrapCaption(caption, rect.width);
  const top = rect.y + (rect.height - lines.length * LINE_HEIGHT) / 2;
  lines.forEach((runs, index) => {
    const y = top + (index + 0.5) * LINE_HEIGHT;
    const line = addText(parent, "", rect.x + PADDING.across, y);
    line.style("font-size", `${SIZE}px`);
    for (const { kind, text } of runs)
      line
        .append("tspan")
        .attr("class", kind)
        .style("font-size", kind === "code" ? `${CODE_SIZE}px` : "inherit")
        .text(text);
  });
}
