import { sum } from "d3-array";
import { sansWidth } from "../../views/text-fit";
import type { Tag } from "./operation-tags";

// Widths in pixels, each with the gap before it.
const LEAD = 6;
const TAG_PADDING = 19;
const INITIAL_WIDTH = 19;
const MARK_WIDTH = 15;
/** Enough of a value to be worth reading. */
const VALUE_WIDTH = 48;
const CHARACTER_WIDTH = 7;

const RANKS = ["narrow", "job", "wide"];

/**
 * What fits in the room after a line: a text for each tag, empty if it is left out. Narrow tags
 * shrink to their initial first, then the others, before a value shrinks to a mark.
 */
export function fitNote(
  room: number,
  tags: Pick<Tag, "kind" | "text">[],
  value = "",
): { tags: string[]; value: string } {
  const needed = value
    ? Math.min(VALUE_WIDTH, 10 + value.length * CHARACTER_WIDTH)
    : 0;
  const shrinking = (...kinds: Tag["kind"][]) =>
    tags.map(({ kind, text }) =>
      kind === "source" ? "" : kinds.includes(kind) ? kind[0] : text,
    );
  const initials = shrinking("narrow", "wide", "job");
  const ranks = tags.map(({ kind }) => RANKS.indexOf(kind));
  const chief = ranks.indexOf(Math.max(...ranks));
  const fits = (texts: string[], beside: number) =>
    beside + widthOf(texts) <= room;

  const roomy = [
    // A value says more of a source than its tag does.
    ...(value ? [] : [tags.map(({ text }) => text)]),
    shrinking(),
    shrinking("narrow"),
    shrinking("narrow", "wide"),
    initials,
  ].find((texts) => fits(texts, needed));
  if (roomy) return { tags: roomy, value };
  const tight = fits(initials, 0)
    ? initials
    : initials.map((text, index) => (index === chief ? text : ""));
  // With no room even for the mark, the tag's tooltip has the value.
  const hasMark = !tight.some(Boolean) || fits(tight, MARK_WIDTH);
  return { tags: tight, value: hasMark ? value && "…" : "" };
}

function widthOf(texts: string[]): number {
  const shown = texts.filter(Boolean);
  return sum(
    shown,
    (text, index) =>
      (index === 0 ? LEAD : 0) +
      (text.length === 1 ? INITIAL_WIDTH : sansWidth(text) + TAG_PADDING),
  );
}
