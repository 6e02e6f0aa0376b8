import "../tracing/tracing.css";
import { useMemo, type JSX } from "react";
import type { PartitionLoss } from "../../trace/partition-lineage";
import { computationOf, type Computation } from "../../trace/partition-page";
import type { Trace } from "../../trace/trace";
import { BADGES } from "../../views/svg";
import { reportLoss } from "../../views/tracing/loss-report";
import { counted, formatCount, methodOf, rddName } from "../../views/wording";
import { Capped } from "../panels/Capped";
import { select } from "../state/selection";
import { useTracing } from "../state/tracing";
import { Inspector } from "../tracing/Inspector";
import { LineLink } from "../tracing/LineLink";
import type { DetailsProps } from "./Details";

/** One partition: what losing it would cost, and what is in it. */
export function PartitionDetails({
  trace,
  selection,
}: DetailsProps<"partition">): JSX.Element {
  const loss = useTracing((state) => state.loss);
  const computation = useMemo(
    () => computationOf(trace, selection),
    [trace, selection],
  );
  const { rdd, partition } = selection;
  const { partitions = 0 } = trace.rdds[rdd];
  return (
    <>
      <h2 className="partition-name">
        <label>
          <strong>Partition</strong>{" "}
          <input
            type="number"
            min={0}
            max={partitions - 1}
            value={partition}
            onChange={({ target }) => {
              if (target.validity.valid)
                select({
                  kind: "partition",
                  rdd,
                  partition: target.valueAsNumber || 0,
                });
            }}
          />
        </label>{" "}
        of <code>{rddName(trace, rdd)}</code>, which has{" "}
        {formatCount(partitions)}
      </h2>
      <p className="quiet">
        {computation ? describe(computation) : "No task computed it."}
      </p>
      {loss && <Loss trace={trace} loss={loss} />}
      {computation && computation.record.count > 0 && (
        <>
          <h3>Its elements</h3>
          <Inspector
            key={`${rdd} ${partition} ${computation.task.id}`}
            trace={trace}
            computation={computation}
          />
        </>
      )}
    </>
  );
}

function describe({
  task,
  record: { count, exhausted, source },
}: Computation): string {
  const size = exhausted
    ? counted(count, "element")
    : `${counted(count, "element")} before its task stopped reading`;
  const how = !source
    ? "computed"
    : `read from ${source.place === "checkpoint" ? "its checkpoint" : "the cache"}`;
  return `${size}, ${how} on executor ${task.executor} in stage ${task.stage}.`;
}

function Loss({
  trace,
  loss,
}: {
  trace: Trace;
  loss: PartitionLoss;
}): JSX.Element {
  const { summary, lines } = reportLoss(trace, loss);
  return (
    <section aria-label="If it were lost">
      <p>
        <strong>If it were lost now:</strong> {summary}
      </p>
      <ul className="loss-lines">
        <Capped items={lines}>
          {({ role, call, what }, index) => (
            <li key={index}>
              <svg
                className={`sign ${role}`}
                viewBox="-8 -8 16 16"
                aria-hidden="true"
              >
                <circle r={8} />
                <path d={BADGES[role]} />
              </svg>
              <span>
                <code>{methodOf(call)}</code> <LineLink position={call} />:{" "}
                {what}
              </span>
            </li>
          )}
        </Capped>
      </ul>
    </section>
  );
}
