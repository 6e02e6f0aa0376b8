import { groups } from "d3-array";
import { useMemo, type JSX } from "react";
import {
  accumulatorsAt,
  type AccumulatorState,
} from "../../trace/cluster-state";
import { relationsOf } from "../../trace/relations";
import { addsAgain } from "../../trace/repeated-updates";
import type { ChangedCopy } from "../../trace/trace";
import type { Scene } from "../../views/flow/scene";
import type { Schedule } from "../../views/flow/schedule";
import { accumulatorName, counted } from "../../views/wording";
import { usePlayer } from "../state/player";
import { Slot } from "./Slot";
import { useMoment } from "./use-moment";
import { More, MOST_SLOTS, Value } from "./Value";

/** Of one accumulator. */
const MOST_JOBS = 3;

/** `state` is as the job leaves it, so that its parts have their slots from the start. */
export function AccumulatorRow({
  scene,
  state: { record, parts },
}: {
  scene: Scene;
  state: AccumulatorState;
}): JSX.Element {
  const { trace, schedule } = scene;
  const { merges } = useMoment(scene);
  const { value } = useMemo(
    () =>
      accumulatorsAt(trace, { merges }).find((each) => each.record === record)!,
    [trace, merges, record],
  );
  const { jobOfStage } = relationsOf(trace);
  const jobs = groups(parts, ({ task }) => jobOfStage.get(task.stage)!.id);
  const room = jobs.length > 1 ? MOST_SLOTS / 2 : MOST_SLOTS;
  return (
    <div className="variable">
      <span className="kind">accumulator</span>
      <code title={`As of the last merge: ${value}`}>
        {accumulatorName(trace, record.id)} ={" "}
        <Value text={value} limit={40} className="now" />
      </code>
      {jobs.length > MOST_JOBS && (
        <span className="kind">
          {counted(jobs.length - MOST_JOBS, "earlier job")}
        </span>
      )}
      {jobs.slice(-MOST_JOBS).map(([job, own]) => (
        <ul key={job} className="slots" aria-label={`Added in job ${job}`}>
          <li className="kind">job {job}</li>
          {own.slice(0, room).map(({ task, added }) => {
            const isAgain = addsAgain(trace, task, record.id);
            return (
              <Slot
                key={task.id}
                task={task}
                span={schedule.deliveries.find(
                  (each) => each.task === task && each.hasAccumulators,
                )}
                className={isAgain ? "repeat" : undefined}
              >
                <span>
                  +<Value text={added} limit={12} />
                </span>
                {isAgain && <i>computed again</i>}
              </Slot>
            );
          })}
          <More count={own.length - room} />
        </ul>
      ))}
    </div>
  );
}

type Copy = ChangedCopy & { delivery: Schedule["deliveries"][number] };

/** The variables that a job's tasks changed, each with the tasks' copies. */
export function copiesIn({ deliveries }: Schedule): [string, Copy[]][] {
  const copies = deliveries
    .filter(({ hasCopies }) => hasCopies)
    .flatMap((delivery) =>
      delivery.task.changedCopies!.map((copy) => ({ ...copy, delivery })),
    );
  return groups(copies, ({ name }) => name);
}

export function CopiesRow({
  scene,
  copies,
}: {
  scene: Scene;
  copies: Copy[];
}): JSX.Element {
  const [{ name, before }] = copies;
  const gone = usePlayer(
    ({ time }) => copies.filter(({ delivery }) => delivery.end <= time).length,
  );
  return (
    <div className="variable">
      <span className="kind">variable</span>
      <code>
        {name} = <Value text={before} limit={40} className="now" />
      </code>
      <ul className="slots" aria-label={`The tasks’ copies of ${name}`}>
        <li className="kind">tasks’ copies</li>
        {copies
          .slice(0, MOST_SLOTS)
          .map(({ after, delivery: { task } }, index) => {
            const { end } = scene.schedule.tasks.get(task)!;
            return (
              <Slot
                key={index}
                task={task}
                span={{ start: end, end }}
                className={index < gone ? "copy gone" : "copy"}
              >
                <code>
                  {name} = <Value text={after} />
                </code>
              </Slot>
            );
          })}
        <More count={copies.length - MOST_SLOTS} />
      </ul>
      <span
        className="total gone"
        data-phase={gone === copies.length ? "over" : "waiting"}
      >
        ✕ thrown away
      </span>
    </div>
  );
}
