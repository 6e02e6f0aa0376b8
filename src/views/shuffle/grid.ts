import { max, range } from "d3-array";
import type { Size } from "../geometry";
import { addBlock, nothing, type Amount, type Matrix } from "./matrix";

/** Neighbouring partitions that share a row or a column, ends included. */
export type Bin = [first: number, last: number];

/** How a matrix is fitted to its room. */
export interface Grid {
  /** What a cell has room for. A `heat` cell is only a shade. */
  detail: "elements" | "numbers" | "heat";
  rows: Bin[];
  columns: Bin[];
  cell: Size;
  /** One column in so many has a label. */
  labelEvery: number;
}

export const CHIP_ROW = 22;
/** The line of a cell that has its amount and its route. */
export const CELL_HEADER = 26;

const NARROWEST = { elements: 116, numbers: 48, heat: 11 };
const WIDEST = 240;
const LOWEST = { elements: CELL_HEADER + CHIP_ROW + 4, numbers: 22, heat: 17 };
const HIGHEST = { numbers: 40, heat: 26 };
/** So many rows scroll rather than be binned, or lose their elements. */
const FEW_ROWS = { elements: 4, numbers: 16, heat: 10 };
const LABEL_WIDTH = 48;

export const TOTAL_WIDTH = 96;
/** The view's padding, and all that it has above and below the cells. */
const AROUND = { width: 42, height: 318 };
/** With less than this for its cells, a matrix scrolls sideways. */
const LEAST_WIDTH = 290;

/** The grid for a matrix in a view of some size, with the width of its rows' headings. */
export function gridFor(
  { rows, columns }: Matrix,
  view: Size,
): Grid & { headingWidth: number } {
  // A bin has a longer name, and larger sums.
  const headingWidth = rows.length > FEW_ROWS.heat ? 176 : 148;
  const width = view.width - AROUND.width - headingWidth - TOTAL_WIDTH;
  const room = {
    width: Math.max(LEAST_WIDTH, width),
    height: view.height - AROUND.height,
  };
  const fullest = max(rows, ({ blocks }) =>
    max(blocks.values(), ({ count }) => count),
  );
  return {
    ...fitGrid(rows.length, columns.length, room, fullest ?? 0),
    headingWidth,
  };
}

/** `room` is for the cells alone. No cell is higher than the `fullest` block needs. */
export function fitGrid(
  maps: number,
  reducers: number,
  room: Size,
  fullest: number,
): Grid {
  const mostRows = (detail: Grid["detail"]) =>
    Math.max(FEW_ROWS[detail], Math.floor(room.height / LOWEST[detail]));
  const mostColumns = (detail: Grid["detail"]) =>
    Math.max(2, Math.floor(room.width / NARROWEST[detail]));
  const detail =
    reducers > mostColumns("numbers")
      ? "heat"
      : reducers > mostColumns("elements") || maps > mostRows("elements")
        ? "numbers"
        : "elements";
  const rows = binsOf(maps, mostRows(detail));
  const columns = binsOf(reducers, mostColumns(detail));
  const share = (length: number, parts: number, least: number, most: number) =>
    Math.max(least, Math.min(most, Math.floor(length / parts)));
  const highest =
    detail === "elements"
      ? LOWEST.elements + CHIP_ROW * Math.min(3, Math.max(1, fullest - 1))
      : HIGHEST[detail];
  const cell = {
    width: share(room.width, columns.length, NARROWEST[detail], WIDEST),
    height: share(room.height, rows.length, LOWEST[detail], highest),
  };
  const labelEvery = roundUp(LABEL_WIDTH / cell.width);
  return { detail, rows, columns, cell, labelEvery };
}

function binsOf(count: number, most: number): Bin[] {
  const size = roundUp(count / most);
  return range(0, count, size).map((first) => [
    first,
    Math.min(first + size, count) - 1,
  ]);
}

/** To a whole number that is easy to count in. */
function roundUp(least: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  return [1, 2, 2.5, 4, 5, 10]
    .map((step) => step * power)
    .find((size) => Number.isInteger(size) && size >= least)!;
}

export const sizeOf = ([first, last]: Bin): number => last - first + 1;

export const within = <T>(items: T[], [first, last]: Bin): T[] =>
  items.slice(first, last + 1);

/** "p3", or "p0–9". */
export const binLabel = ([first, last]: Bin): string =>
  first === last ? `p${first}` : `p${first}–${last}`;

/** What is in each cell, row by row. */
export function cellAmounts({ rows }: Matrix, grid: Grid): Amount[][] {
  return grid.rows.map((bin) => {
    const amounts = grid.columns.map(nothing);
    for (const { blocks } of within(rows, bin)) {
      for (const block of blocks.values()) {
        const column = Math.floor(block.reducer / sizeOf(grid.columns[0]));
        addBlock(amounts[column], block);
      }
    }
    return amounts;
  });
}
