import "./matrix.css";
import { max } from "d3-array";
import {
  useMemo,
  useState,
  type CSSProperties,
  type JSX,
  type KeyboardEvent,
} from "react";
import { isSame, type Selection } from "../../trace/selection";
import type { Size } from "../../views/geometry";
import { formatAmount } from "../../views/shuffle/account";
import {
  binLabel,
  cellAmounts,
  gridFor,
  TOTAL_WIDTH,
  type Grid,
} from "../../views/shuffle/grid";
import { toggle, useSelection } from "../state/selection";
import { Cell } from "./Cell";
import { ColumnHeadings, ColumnTotals, Legend } from "./Columns";
import { RowHeading, RowTotal } from "./Rows";
import type { Shown } from "./use-matrix";

type Place = [row: number, column: number];

const MOVES: Partial<Record<string, Place>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Map tasks down the side, reduce partitions across, and the blocks between them. */
export function MatrixTable({
  room,
  shown,
}: {
  room: Size;
  shown: Shown;
}): JSX.Element {
  const { scene, shuffle, matrix, last, measure } = shown;
  const grid = useMemo(() => gridFor(last, room), [last, room]);
  const amounts = useMemo(() => cellAmounts(matrix, grid), [matrix, grid]);
  const fullest = useMemo(
    () => max(cellAmounts(last, grid).flat(), (cell) => cell[measure]) ?? 0,
    [last, grid, measure],
  );
  const selection = useSelection((state) => state.selection);
  // The one cell that Tab stops at.
  const [cursor, setCursor] = useState<Place>([0, 0]);
  const [cursorRow, cursorColumn] = clamp(grid, cursor);
  const blocksAt = (row: number, column: number): Selection => ({
    kind: "blocks",
    job: scene.flow.job.id,
    shuffle: shuffle.id,
    maps: grid.rows[row],
    reducers: grid.columns[column],
  });

  const onKeyDown = (event: KeyboardEvent<HTMLTableSectionElement>) => {
    const move = MOVES[event.key];
    if (!move && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    if (!move) return toggle(blocksAt(cursorRow, cursorColumn));
    const [row, column] = clamp(grid, [
      cursorRow + move[0],
      cursorColumn + move[1],
    ]);
    event.currentTarget.rows[row].cells[column + 1].focus();
  };

  const { width, height } = grid.cell;
  return (
    <>
      <table
        className={`matrix ${grid.detail}`}
        role="grid"
        aria-label="Blocks, by map task and reduce partition"
        style={
          {
            width:
              grid.headingWidth + grid.columns.length * width + TOTAL_WIDTH,
            "--cell-height": `${height}px`,
          } as CSSProperties
        }
      >
        <colgroup>
          <col style={{ width: grid.headingWidth }} />
          {grid.columns.map(([first]) => (
            <col key={first} style={{ width }} />
          ))}
          <col style={{ width: TOTAL_WIDTH }} />
        </colgroup>
        <ColumnHeadings {...shown} grid={grid} />
        <tbody onKeyDown={onKeyDown}>
          {grid.rows.map((maps, row) => (
            <tr key={row}>
              <RowHeading {...shown} grid={grid} maps={maps} />
              {grid.columns.map((reducers, column) => {
                const amount = amounts[row][column];
                const label = `Map ${binLabel(maps)} to ${binLabel(reducers)}: ${formatAmount(amount, measure)}`;
                const isCursor = row === cursorRow && column === cursorColumn;
                return (
                  <td
                    key={column}
                    title={label}
                    aria-label={grid.detail === "elements" ? undefined : label}
                    aria-selected={
                      selection?.kind === "blocks" &&
                      isSame(selection, blocksAt(row, column))
                    }
                    tabIndex={isCursor ? 0 : -1}
                    onFocus={() => setCursor([row, column])}
                    onClick={() => toggle(blocksAt(row, column))}
                  >
                    <Cell
                      {...shown}
                      grid={grid}
                      place={[row, column]}
                      amount={amount}
                      heat={Math.min(1, amount[measure] / fullest)}
                    />
                  </td>
                );
              })}
              <RowTotal {...shown} grid={grid} maps={maps} />
            </tr>
          ))}
        </tbody>
        <ColumnTotals {...shown} grid={grid} />
      </table>
      <Legend grid={grid} fullest={fullest} measure={measure} />
    </>
  );
}

function clamp({ rows, columns }: Grid, [row, column]: Place): Place {
  return [
    Math.max(0, Math.min(row, rows.length - 1)),
    Math.max(0, Math.min(column, columns.length - 1)),
  ];
}
