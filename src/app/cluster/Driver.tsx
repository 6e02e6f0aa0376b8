import { useMemo, type JSX } from "react";
import { accumulatorsAt } from "../../trace/cluster-state";
import type { Scene } from "../../views/flow/scene";
import { shorten } from "../../views/text-fit";
import {
  accumulatorName,
  broadcastName,
  formatBytes,
} from "../../views/wording";
import { usePlayer } from "../state/player";
import { Things } from "./Things";
import { useMoment } from "./use-moment";

const MOST_VARIABLES = 6;
const MOST_PARTS = 6;

/** The driver's side of the shared variables, and the results that have reached it. */
export function Driver({ scene }: { scene: Scene }): JSX.Element {
  const { trace, flow, schedule } = scene;
  const { merges, events } = useMoment(scene);
  const accumulators = useMemo(
    () =>
      accumulatorsAt(trace, { merges }).filter(
        ({ record, parts }) =>
          record.call.id < flow.job.call.id || parts.length > 0,
      ),
    [trace, flow, merges],
  );
  const broadcasts = trace.broadcasts.filter(
    ({ call }) => call.id < flow.job.call.id,
  );
  const results = schedule.deliveries.filter(({ hasResult }) => hasResult);
  const arrived = usePlayer(
    ({ time }) => results.filter(({ end }) => end <= time).length,
  );
  const sendings = (id: number) =>
    trace.events
      .slice(0, events)
      .flatMap((event) =>
        event.type === "broadcastSent" && event.broadcast === id ? event : [],
      );
  const hidden =
    Math.max(0, accumulators.length - MOST_VARIABLES) +
    Math.max(0, broadcasts.length - MOST_VARIABLES);

  return (
    <section className="driver" aria-label="Driver">
      <h2>Driver</h2>
      <div className="variables">
        {accumulators.slice(-MOST_VARIABLES).map(({ record, value, parts }) => (
          <div key={record.id} className="variable">
            <span className="kind">accumulator</span>
            <code title={`As of the last merge: ${value}`}>
              {accumulatorName(trace, record.id)} = <b>{shorten(value, 40)}</b>
            </code>
            <Things
              label="Parts merged"
              items={parts.filter(({ task }) => schedule.tasks.has(task))}
              most={MOST_PARTS}
              describe={({ task, added }) => ({
                name: `p${task.partition} + ${shorten(added, 12)}`,
                kind: "arrival",
              })}
            />
          </div>
        ))}
        {broadcasts.slice(-MOST_VARIABLES).map(({ id, text, bytes }) => (
          <div key={id} className="variable">
            <span className="kind">broadcast</span>
            <code title={text}>
              {broadcastName(trace, id)} = {shorten(text, 28)}
            </code>
            <span className="kind">{formatBytes(bytes)}</span>
            <Things
              label="Sent to"
              items={sendings(id)}
              most={MOST_PARTS}
              describe={({ executor }) => ({
                name: `→ executor ${executor}`,
                kind: "arrival",
              })}
            />
          </div>
        ))}
        {hidden > 0 && (
          <span className="kind">and {hidden} earlier variables</span>
        )}
        {results.length > 0 && (
          <div className="variable">
            <span className="kind">results, as they arrive</span>
            <Things
              label="Results arrived"
              items={results.slice(0, arrived)}
              describe={({ task }) => ({
                name: `p${task.partition}`,
                kind: "arrival",
              })}
            />
          </div>
        )}
        {accumulators.length + broadcasts.length + results.length === 0 && (
          <span className="kind">
            Runs the program, and hands out tasks. It has no accumulators or
            broadcasts.
          </span>
        )}
      </div>
    </section>
  );
}
