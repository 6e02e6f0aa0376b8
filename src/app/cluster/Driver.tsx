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
import { ThingList } from "./ThingList";
import type { Thing } from "./things";
import { useMoment } from "./use-moment";

const MOST_VARIABLES = 6;

const arrival = (name: string): Thing => ({ name, kind: "arrival" });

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
            <ThingList
              label="Parts merged"
              things={parts
                .filter(({ task }) => schedule.tasks.has(task))
                .map(({ task, added }) =>
                  arrival(`p${task.partition} + ${shorten(added, 12)}`),
                )}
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
            <ThingList
              label="Sent to"
              things={sendings(id).map(({ executor }) =>
                arrival(`→ executor ${executor}`),
              )}
            />
          </div>
        ))}
        {hidden > 0 && (
          <span className="kind">and {hidden} earlier variables</span>
        )}
        {results.length > 0 && (
          <div className="variable">
            <span className="kind">results, as they arrive</span>
            <ThingList
              label="Results arrived"
              things={results
                .slice(0, arrived)
                .map(({ task }) => arrival(`p${task.partition}`))}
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
