import type { LineTag } from "../../trace/line-tags";

// Widths in pixels, each with the gap before it.
const TAG_WIDTH: Record<LineTag, number> = { narrow: 66, wide: 53, action: 62 };
const MARK_WIDTH = 22;
/** Enough of a value to be worth reading. */
const VALUE_WIDTH = 48;
const CHARACTER_WIDTH = 7;

/** In the room after a line, a tag shrinks to its initial before a value shrinks to a mark. */
export function fitNote(
  room: number,
  tag: LineTag | undefined,
  value = "",
): { tag: string; value: string } {
  const needed = value
    ? Math.min(VALUE_WIDTH, 10 + value.length * CHARACTER_WIDTH)
    : 0;
  const left = (used: number) => room - used - needed;
  if (tag && left(TAG_WIDTH[tag]) >= 0) return { tag, value };
  const fits = left(tag ? MARK_WIDTH : 0) >= 0;
  return { tag: tag?.[0] ?? "", value: fits ? value : value && "…" };
}
