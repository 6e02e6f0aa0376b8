import { useMemo, type CSSProperties, type JSX } from "react";
import { executorsAt } from "../../trace/cluster-state";
import type { Scene } from "../../views/flow/scene";
import { tripsOf, type Trip } from "../../views/flow/traffic";
import { usePlayer } from "../state/player";
import { Driver } from "./Driver";
import { ExecutorCard } from "./ExecutorCard";
import { useMoment } from "./use-moment";

const MOST_IN_A_ROW = 4;
const MOST_ON_A_WIRE = 3;

export function ExecutorsView({ scene }: { scene: Scene }): JSX.Element {
  const moment = useMoment(scene);
  const states = useMemo(
    () => executorsAt(scene.trace, moment),
    [scene, moment],
  );
  const trips = useMemo(() => tripsOf(scene), [scene]);
  const rows = Math.ceil(states.length / MOST_IN_A_ROW);
  return (
    <div className="cluster" tabIndex={0}>
      <Driver scene={scene} />
      <div
        className="executors"
        style={
          { "--columns": Math.ceil(states.length / rows) } as CSSProperties
        }
      >
        {states.map((state) => (
          <div key={state.executor}>
            <Wire
              trips={trips.filter(
                ({ executor }) => executor === state.executor,
              )}
            />
            <ExecutorCard scene={scene} state={state} />
          </div>
        ))}
      </div>
    </div>
  );
}

/** The line from the driver to an executor, and what is on it. */
function Wire({ trips }: { trips: Trip[] }): JSX.Element {
  const time = usePlayer((state) => (trips.length > 0 ? state.time : 0));
  const moving = trips.filter(({ start, end }) => time > start && time < end);
  return (
    <div className="wire" aria-hidden="true">
      {moving.slice(0, MOST_ON_A_WIRE).map(({ start, end, to, label }) => {
        const share = (time - start) / (end - start);
        return (
          <span
            key={start}
            style={{ top: `${100 * (to === "driver" ? 1 - share : share)}%` }}
          >
            {label}
          </span>
        );
      })}
    </div>
  );
}
