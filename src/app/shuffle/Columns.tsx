import { max, range, sum } from "d3-array";
import type { JSX } from "react";
import { columnRule, mergeOf } from "../../views/shuffle/account";
import { fitNumber } from "../../views/shuffle/cell-text";
import { sizeOf, type Grid } from "../../views/shuffle/grid";
import {
  isPending,
  type Column,
  type Measure,
} from "../../views/shuffle/matrix";
import { sansWidth } from "../../views/text-fit";
import { counted, formatBytes, formatCount } from "../../views/wording";
import type { Shown } from "./use-matrix";

interface Props extends Shown {
  grid: Grid;
}

const BAR_HEIGHT = 34;
/** A last label with less room than this would be cut off. */
const NARROWEST_LABEL = 40;

export function ColumnHeadings({ shuffle, measure, grid }: Props): JSX.Element {
  const { columns, labelEvery, detail, cell } = grid;
  const hasRules =
    detail === "elements" ||
    (detail === "numbers" && shuffle.partitioner.kind === "range");
  return (
    <thead>
      <tr>
        <th className="corner">map ↓ reduce →</th>
        {range(0, columns.length, labelEvery).map((column) => {
          const [reducer] = columns[column];
          const span = Math.min(labelEvery, columns.length - column);
          const rule = hasRules ? columnRule(shuffle, reducer) : "";
          if (span * cell.width < NARROWEST_LABEL)
            return <td key={column} colSpan={span} />;
          return (
            <th
              key={column}
              scope="col"
              colSpan={span}
              title={rule || undefined}
            >
              <b>p{reducer}</b>{" "}
              {rule && (
                <code>
                  {detail === "elements"
                    ? rule
                    : rule.replace(/^(.* < )?key /, "")}
                </code>
              )}
            </th>
          );
        })}
        <th scope="col" className="corner">
          {measure}
        </th>
      </tr>
    </thead>
  );
}

/** What each reduce partition is sent, and what it makes of that. */
export function ColumnTotals(props: Props): JSX.Element {
  const { matrix, last, measure, grid } = props;
  const largest = max(last.columns, ({ written }) => written[measure]) ?? 0;
  const isWritten = !matrix.rows.some(isPending);
  const isHeat = grid.detail === "heat";
  return (
    <tfoot>
      <tr>
        <th scope="row">{measure} to fetch</th>
        {isHeat ? (
          <td colSpan={grid.columns.length}>
            <Skyline {...props} largest={largest} isWritten={isWritten} />
          </td>
        ) : (
          matrix.columns.map(({ written }, reducer) => (
            <td key={reducer} className="column-total">
              {written.blocks > 0 ? (
                <>
                  <b>{fitNumber(written[measure], grid.cell.width)}</b>
                  <i style={{ height: barHeight(written[measure], largest) }} />
                </>
              ) : (
                isWritten && <span>empty</span>
              )}
            </td>
          ))
        )}
        <td className="grand-total">
          {isHeat
            ? `at most ${fitNumber(largest, 56)}`
            : `${fitNumber(matrix.written[measure], 70)} in all`}
        </td>
      </tr>
      {!isHeat && (
        <tr>
          <th scope="row">merge: in → out</th>
          {matrix.columns.map((column, reducer) => (
            <ReduceTask key={reducer} column={column} grid={grid} />
          ))}
          <td />
        </tr>
      )}
    </tfoot>
  );
}

function ReduceTask({
  column,
  grid,
}: {
  column: Column;
  grid: Grid;
}): JSX.Element {
  const { phase, task, partition, read, readElsewhere } = column;
  const merge = mergeOf(column);
  const fit = (count: number) => fitNumber(count, grid.cell.width);
  return (
    <td title={merge || undefined}>
      <div className={`reduce-task ${phase}`}>
        {grid.detail === "elements" ? (
          <>
            <b>{merge}</b>{" "}
            <small>{task ? `executor ${task.executor}` : "not read"}</small>
          </>
        ) : phase === "merged" && sansWidth(merge) < grid.cell.width - 8 ? (
          <b>{merge}</b>
        ) : phase === "merged" ? (
          <>
            <small>{fit(read + readElsewhere)}</small>{" "}
            <b>→{fit(partition!.count)}</b>
          </>
        ) : (
          <small>{phase === "fetching" ? "…" : merge}</small>
        )}
      </div>
    </td>
  );
}

function barHeight(size: number, largest: number): number {
  return Math.max(2, BAR_HEIGHT * Math.min(1, size / largest));
}

/** A bar for every partition, however many share a column, so that one large one stands out. */
function Skyline({
  matrix: { columns },
  measure,
  grid,
  largest,
  isWritten,
}: Props & { largest: number; isWritten: boolean }): JSX.Element {
  const step = grid.cell.width / sizeOf(grid.columns[0]);
  const thickness = Math.max(1, step > 4 ? step - 2 : step * 0.75);
  const ground = 2 * BAR_HEIGHT;
  const bar = (reducer: number, top: number, height: number) =>
    `M${(reducer + 0.5) * step - thickness / 2} ${top}h${thickness}v${height}h${-thickness}z`;
  const paths = { filled: "", fetching: "", empty: "" };
  columns.forEach(({ written, phase }, reducer) => {
    const height = 2 * barHeight(written[measure], largest);
    const kind = phase === "fetching" ? phase : "filled";
    if (written.blocks > 0)
      paths[kind] += bar(reducer, ground - height, height);
    else if (isWritten) paths.empty += bar(reducer, ground + 2, 4);
  });
  const empty = sum(columns, ({ written }) => Number(written.blocks === 0));
  return (
    <svg
      className="skyline"
      width={grid.columns.length * grid.cell.width}
      height={ground + 6}
      role="img"
      aria-label={`A bar for each of ${counted(columns.length, "partition")}, of which ${formatCount(empty)} have nothing`}
    >
      {Object.entries(paths).map(([name, path]) => (
        <path key={name} className={name} d={path} />
      ))}
    </svg>
  );
}

/** How to read cells that have no room for words. */
export function Legend({
  grid: { detail, rows, columns },
  fullest,
  measure,
}: {
  grid: Grid;
  fullest: number;
  measure: Measure;
}): JSX.Element | null {
  if (detail === "elements" || fullest === 0) return null;
  const [maps, reducers] = [sizeOf(rows[0]), sizeOf(columns[0])];
  const marks =
    detail === "heat"
      ? "A grey tick is an empty partition."
      : maps === 1 && "⇄ went from one executor to another.";
  return (
    <p className="matrix-legend">
      {maps * reducers > 1 && (
        <span>
          A cell sums {counted(maps, "map task")} ×{" "}
          {counted(reducers, "partition")}.
        </span>
      )}
      <span>
        0 <i />{" "}
        {measure === "bytes"
          ? formatBytes(fullest)
          : counted(fullest, "record")}
      </span>
      {marks && <span>{marks}</span>}
    </p>
  );
}
