import { max, sum } from "d3-array";
import type { JSX } from "react";
import { isDealing } from "../../trace/shuffles";
import { fitNumber } from "../../views/shuffle/cell-text";
import {
  binLabel,
  sizeOf,
  within,
  type Bin,
  type Grid,
} from "../../views/shuffle/grid";
import { isPending, type Matrix } from "../../views/shuffle/matrix";
import { firstDealt } from "../../views/shuffle/placement";
import type { Shown } from "./use-matrix";

interface Props extends Shown {
  grid: Grid;
  maps: Bin;
}

const NUMBER_WIDTH = 48;
const LONGEST_BAR = 34;

/** A map task: where it ran, and what it did before it filled its buckets. */
export function RowHeading({
  shuffle,
  matrix,
  grid,
  maps,
}: Props): JSX.Element {
  const rows = within(matrix.rows, maps);
  const has = (phase: string) => rows.some((row) => row.phase === phase);
  const task = sizeOf(maps) === 1 ? rows[0].task : undefined;
  const isRoomy = grid.detail === "elements";
  const before = sum(rows, (row) => row.before);
  const after = sum(rows, (row) => row.written.records);
  const first =
    task && isDealing(shuffle.reader) ? firstDealt(task) : undefined;
  const fit = (count: number) => fitNumber(count, NUMBER_WIDTH);
  const work = has("lost")
    ? "lost"
    : first !== undefined
      ? `starts at p${first % shuffle.partitioner.partitions}`
      : shuffle.mapSideCombine && before > 0
        ? `${isRoomy ? "combine " : ""}${fit(before)} → ${fit(after)}`
        : "";
  const executor = task && <small>executor {task.executor}</small>;
  return (
    <th
      scope="row"
      className={has("lost") ? "lost" : has("running") ? "running" : undefined}
    >
      <div className="map-task">
        <b>{binLabel(maps)}</b> {(isRoomy || !work) && executor}{" "}
        {work && <span title={work}>{work}</span>}
      </div>
    </th>
  );
}

export function RowTotal({
  matrix,
  last,
  measure,
  grid,
  maps,
}: Props): JSX.Element {
  const total = ({ rows }: Matrix, bin: Bin) =>
    sum(within(rows, bin), ({ written }) => written[measure]);
  const largest = max(grid.rows, (bin) => total(last, bin)) || 1;
  const own = total(matrix, maps);
  return (
    <td className="row-total">
      <div>
        <i style={{ width: LONGEST_BAR * Math.min(1, own / largest) }} />
        {!within(matrix.rows, maps).every(isPending) && fitNumber(own, 60)}
      </div>
    </td>
  );
}
