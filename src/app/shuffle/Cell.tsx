import type { CSSProperties, JSX } from "react";
import type { Span } from "../../views/flow/schedule";
import { fitElements, fitNumber } from "../../views/shuffle/cell-text";
import { sizeOf, within, type Grid } from "../../views/shuffle/grid";
import { isPending, type Amount } from "../../views/shuffle/matrix";
import { formatBytes, formatCount } from "../../views/wording";
import { usePlayer } from "../state/player";
import { ElementChip } from "./ElementChip";
import type { Shown } from "./use-matrix";

interface Props extends Shown {
  grid: Grid;
  place: [row: number, column: number];
  amount: Amount;
  /** From 0 to 1, for the fullest cell. */
  heat: number;
}

/** The share of a reduce task's time in which its blocks are drawn on their way. */
const FLIGHT = 0.75;
/** From the last row to the reduce task. */
const LAST_STRETCH = 56;
const ROOM_FOR_WORDS = 165;

export function Cell(props: Props): JSX.Element {
  const { scene, matrix, measure, grid, place, amount, heat } = props;
  const [maps, reducers] = [grid.rows[place[0]], grid.columns[place[1]]];
  const rows = within(matrix.rows, maps);
  if (rows.every(isPending)) return <div className="block pending" />;
  if (amount.blocks === 0)
    return (
      <div className="block empty">
        {grid.detail === "elements" && "no block"}
      </div>
    );

  const isLost = rows.every(({ phase }) => phase === "lost");
  const isFetched = within(matrix.columns, reducers).some(
    ({ phase }) => phase === "fetching",
  );
  const look = {
    className: `block${isLost ? " lost" : isFetched ? " fetching" : ""}`,
    style: { "--heat": heat } as CSSProperties,
  };
  if (grid.detail === "heat") return <div {...look} />;

  const { phase, task, sources } = matrix.columns[reducers[0]];
  const from = sizeOf(maps) === 1 ? sources.get(maps[0]) : undefined;
  const isLocal = from === task?.executor;
  const route = isLocal ? "local" : `executor ${from} → ${task?.executor}`;
  const parcel = from !== undefined && phase === "fetching" && (
    <Parcel
      span={scene.schedule.tasks.get(task!)!}
      distance={
        (grid.rows.length - place[0] - 0.5) * grid.cell.height + LAST_STRETCH
      }
      isLocal={isLocal}
    />
  );
  if (grid.detail === "numbers")
    return (
      <div {...look}>
        <b>{fitNumber(amount[measure], grid.cell.width - 8)}</b>
        {from !== undefined && !isLocal && <span>⇄</span>}
        {parcel}
      </div>
    );

  const block = rows[0].blocks.get(reducers[0])!;
  const { elements, more, limit } = fitElements(block, grid.cell);
  return (
    <div {...look}>
      <div className="block-heading">
        <b>
          {measure === "bytes"
            ? formatBytes(block.bytes)
            : formatCount(block.count)}
        </b>{" "}
        {isLost ? (
          <span className="route">lost</span>
        ) : (
          from !== undefined && (
            <span className={isLocal ? "route" : "route remote"}>
              {grid.cell.width >= ROOM_FOR_WORDS
                ? route
                : route.replace("executor", "ex.")}
            </span>
          )
        )}
      </div>
      <div className="block-elements">
        {elements.map(({ id, text, key }) => (
          <ElementChip
            key={id}
            text={text}
            limit={limit}
            colour={key === undefined ? undefined : scene.colours.get(key)}
          />
        ))}
        {more && <span>{more}</span>}
      </div>
      {parcel}
    </div>
  );
}

/** A block on its way down the edge of its column, to the task that fetches it. */
function Parcel({
  span: { start, end },
  distance,
  isLocal,
}: {
  span: Span;
  distance: number;
  isLocal: boolean;
}): JSX.Element | null {
  const share = usePlayer(
    ({ time }) => (time - start) / (end - start) / FLIGHT,
  );
  if (share >= 1) return null;
  return (
    <span
      className={isLocal ? "parcel local" : "parcel"}
      style={{ translate: `-50% calc(${share * distance}px - 50%)` }}
      aria-hidden="true"
    />
  );
}
