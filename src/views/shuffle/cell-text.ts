import type { BlockRecord, ElementRecord } from "../../trace/trace";
import type { Size } from "../geometry";
import { monoWidth, sansWidth, shorten } from "../text-fit";
import { formatCount } from "../wording";
import { CELL_HEADER, CHIP_ROW } from "./grid";

const CELL_PADDING = 16;
/** A chip's padding, and the gap after it. */
const CHIP_EXTRA = 13;
const COMPACT = new Intl.NumberFormat("en-US", {
  notation: "compact",
  maximumSignificantDigits: 3,
});

/** In full if it fits, or else as "12.3K". */
export function fitNumber(value: number, width: number): string {
  const full = formatCount(value);
  return sansWidth(full) <= width - CELL_PADDING ? full : COMPACT.format(value);
}

/** A block's first elements, cut to `limit` characters: as many as wrap into a cell with `more` after them. */
export function fitElements(
  { elements, count }: BlockRecord,
  cell: Size,
): { elements: ElementRecord[]; more: string; limit: number } {
  const width = cell.width - CELL_PADDING;
  const rows = Math.floor((cell.height - CELL_HEADER - 2) / CHIP_ROW);
  const moreThan = (shown: number) =>
    shown < count ? `+${fitNumber(count - shown, 0)}` : "";
  const spare = rows === 1 ? sansWidth(moreThan(1)) : 0;
  const limit = Math.floor((width - CHIP_EXTRA - spare) / monoWidth("x"));
  let [row, used, shown] = [1, 0, 0];
  for (const [place, { text }] of elements.entries()) {
    const own = monoWidth(shorten(text, limit)) + CHIP_EXTRA;
    if (used > 0 && used + own > width) [row, used] = [row + 1, 0];
    used += own;
    if (row > rows) break;
    if (row < rows || used + sansWidth(moreThan(place + 1)) <= width)
      shown = place + 1;
  }
  return { elements: elements.slice(0, shown), more: moreThan(shown), limit };
}
