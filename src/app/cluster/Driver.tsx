import "./driver.css";
import { sum } from "d3-array";
import { useMemo, type JSX } from "react";
import { accumulatorsAt } from "../../trace/cluster-state";
import type { BroadcastRecord } from "../../trace/trace";
import type { Scene } from "../../views/flow/scene";
import { broadcastName, counted, formatBytes } from "../../views/wording";
import { PartsRow, ResultRow } from "./ResultRows";
import { ThingList } from "./ThingList";
import { useMoment } from "./use-moment";
import { Value } from "./Value";
import { AccumulatorRow, copiesIn, CopiesRow } from "./VariableRows";

/** Of each kind. */
const MOST_VARIABLES = 6;

/**
 * The driver's side of a job: the results that reach it, and the variables that it shares.
 * If it `isBrief`, it leaves out the variables that the job has nothing to do with.
 */
export function Driver({
  scene,
  isBrief = false,
}: {
  scene: Scene;
  isBrief?: boolean;
}): JSX.Element {
  const kinds = useMemo(() => variablesOf(scene, isBrief), [scene, isBrief]);
  const { copies, accumulators, broadcasts } = kinds;
  const hidden = sum(Object.values(kinds), ({ length }) =>
    Math.max(0, length - MOST_VARIABLES),
  );
  return (
    <section className="driver" aria-label="Driver" tabIndex={0}>
      <PartsRow scene={scene} />
      <h2>Driver</h2>
      <div className="variables">
        <ResultRow scene={scene} />
        {copies.slice(-MOST_VARIABLES).map(([name, own]) => (
          <CopiesRow key={name} scene={scene} copies={own} />
        ))}
        {accumulators.slice(-MOST_VARIABLES).map((state) => (
          <AccumulatorRow key={state.record.id} scene={scene} state={state} />
        ))}
        {broadcasts.slice(-MOST_VARIABLES).map((record) => (
          <BroadcastRow key={record.id} scene={scene} record={record} />
        ))}
        {hidden > 0 && (
          <span className="kind">
            and {counted(hidden, "earlier variable")}
          </span>
        )}
      </div>
    </section>
  );
}

function variablesOf({ trace, flow, schedule }: Scene, isBrief: boolean) {
  const sent = [...schedule.events.keys()].flatMap((event) =>
    event.type === "broadcastSent" ? event.broadcast : [],
  );
  return {
    copies: copiesIn(schedule),
    accumulators: accumulatorsAt(trace, flow.extent.end).filter(
      ({ record, parts }) =>
        parts.some(({ task }) => schedule.tasks.has(task)) ||
        (!isBrief && record.call.id < flow.job.call.id),
    ),
    broadcasts: trace.broadcasts.filter(({ id, call }) =>
      isBrief ? sent.includes(id) : call.id < flow.job.call.id,
    ),
  };
}

function BroadcastRow({
  scene,
  record: { id, text, bytes },
}: {
  scene: Scene;
  record: BroadcastRecord;
}): JSX.Element {
  const { trace } = scene;
  const sendings = trace.events
    .slice(0, useMoment(scene).events)
    .flatMap((event) =>
      event.type === "broadcastSent" && event.broadcast === id ? event : [],
    );
  return (
    <div className="variable">
      <span className="kind">broadcast</span>
      <code>
        {broadcastName(trace, id)} = <Value text={text} limit={28} />
      </code>
      <span className="kind">{formatBytes(bytes)}</span>
      <ThingList
        label="Sent to"
        things={sendings.map(({ executor }) => ({
          name: `→ executor ${executor}`,
          kind: "arrival",
        }))}
      />
    </div>
  );
}
