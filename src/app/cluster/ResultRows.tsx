import type { JSX } from "react";
import { isSampling } from "../../trace/report";
import type { TaskRecord } from "../../trace/trace";
import {
  endsItsAction,
  mergeFunctionOf,
  mergingsOf,
  returnOf,
  stoppedEarly,
  zeroOf,
  type Merging,
} from "../../views/flow/returns";
import type { Scene } from "../../views/flow/scene";
import { counted, formatCount, methodOf } from "../../views/wording";
import { usePlayer } from "../state/player";
import { Slot } from "./Slot";
import { More, MOST_SLOTS, Value } from "./Value";

/** Among all of a job's slots. */
const MOST_ELEMENTS = 8;

const resultsOf = ({ schedule }: Scene) =>
  schedule.deliveries.filter(({ hasResult }) => hasResult);

/** For an action with a zero value: how each task made its part. */
export function PartsRow({ scene }: { scene: Scene }): JSX.Element | null {
  const { job } = scene.flow;
  const [zero, all] = [zeroOf(job), resultsOf(scene)];
  if (zero === undefined || all.length === 0) return null;
  return (
    <>
      <h2>Tasks</h2>
      <ul className="slots" aria-label="Each task’s part">
        {all.slice(0, MOST_SLOTS).map(({ task }) => {
          const { end } = scene.schedule.tasks.get(task)!;
          return (
            <Slot key={task.id} task={task} span={{ start: end, end }}>
              <Zero text={zero} /> <Inputs task={task} /> →{" "}
              <Sent scene={scene} task={task} room={1} />
            </Slot>
          );
        })}
        <More count={all.length - MOST_SLOTS} />
      </ul>
    </>
  );
}

/** What the action's tasks send the driver, and what it makes of that. */
export function ResultRow({ scene }: { scene: Scene }): JSX.Element {
  const { job } = scene.flow;
  const [zero, all] = [zeroOf(job), resultsOf(scene)];
  const mergings = mergingsOf(job);
  const room = Math.floor(MOST_ELEMENTS / all.length);
  return (
    <div className="variable">
      <code className="kind">{job.purpose ?? methodOf(job.call)}</code>
      {all.length > 0 && (
        <ul className="slots" aria-label="Results arrived">
          {zero !== undefined && (
            <li>
              <Zero text={zero} />
            </li>
          )}
          {all.slice(0, MOST_SLOTS).map((delivery) => {
            const { task } = delivery;
            const merging = mergings.find(
              ({ partition }) => partition === task.partition,
            );
            const sent = <Sent scene={scene} task={task} room={room} />;
            return (
              <Slot key={task.id} task={task} span={delivery} cargo={sent}>
                {merging?.before !== undefined && merging.part !== undefined ? (
                  <Merged merging={merging} name={mergeFunctionOf(job)} />
                ) : (
                  sent
                )}
              </Slot>
            );
          })}
          <More count={all.length - MOST_SLOTS} />
        </ul>
      )}
      <Total scene={scene} />
    </div>
  );
}

function Zero({ text }: { text: string }): JSX.Element {
  return (
    <span className="zero">
      zero <Value text={text} />
    </span>
  );
}

function Inputs({ task }: { task: TaskRecord }): JSX.Element {
  const [{ count, elements }] = task.partitions;
  if (count === 0) return <>alone</>;
  if (count > 3 || elements.length < count)
    return <>and {counted(count, "element")}</>;
  return (
    <>
      and <Value text={elements.map(({ text }) => text).join(", ")} />
    </>
  );
}

function Merged({
  merging: { before, part, total },
  name = "merge",
}: {
  merging: Merging;
  name?: string;
}): JSX.Element {
  return (
    <code>
      {name}(<Value text={before!} />, <Value text={part!} />) ={" "}
      <Value text={total!} />
    </code>
  );
}

function Sent({
  scene: { flow, colours },
  task,
  room,
}: {
  scene: Scene;
  task: TaskRecord;
  room: number;
}): JSX.Element {
  const sent = returnOf(flow.job, task);
  if (!sent) return <>done</>;
  if (sent.kind === "file") return <Value text={sent.name} />;
  if (sent.kind !== "elements") return <Value text={sent.text ?? "empty"} />;
  if (isSampling(flow.job)) return <>sample</>;
  const [{ elements }] = task.partitions;
  const texts =
    room < 2 && sent.count > 1 ? [] : sent.texts.slice(0, Math.max(1, room));
  const rest = sent.count - texts.length;
  return (
    <>
      {texts.map((text, index) => {
        const key = elements.find((each) => each.text === text)?.key;
        const colour = key === undefined ? "" : `key-${colours.get(key)}`;
        return <Value key={index} text={text} className={`sent ${colour}`} />;
      })}
      {sent.count === 0 && "nothing"}
      {rest > 0 &&
        (texts.length > 0 ? `+${formatCount(rest)}` : counted(rest, "element"))}
      {stoppedEarly(flow.job, task) && <i>stopped early</i>}
    </>
  );
}

function Total({ scene }: { scene: Scene }): JSX.Element {
  const isThere = usePlayer(({ time }) => time >= scene.schedule.ends);
  const [words, value] = totalOf(scene);
  return (
    <span className="total" data-phase={isThere ? "over" : "waiting"}>
      {words} {value !== undefined && <Value text={value} limit={40} />}
    </span>
  );
}

function totalOf({ trace, flow }: Scene): [words: string, value?: string] {
  const { job, root } = flow;
  const { status, tasks, rdd } = root.record;
  if (status !== "done") return ["gets no result"];
  const unread = (trace.rdds[rdd].partitions ?? tasks) - tasks;
  const spared =
    unread > 0 ? ` · ${counted(unread, "partition")} not read in this job` : "";
  if (job.chose?.bounds?.length)
    return ["→ cuts at", job.chose.bounds.join(", ")];
  if (job.purpose) return ["is saved, and sends nothing back"];
  if (!endsItsAction(trace, job)) return [spared.slice(3)];
  const action = trace.actions.find(({ call }) => call.id === job.call.id);
  if (!action) return [""];
  const { result } = action;
  if (!result)
    return job.call.method.startsWith("saveAs")
      ? ["and", "_SUCCESS"]
      : ["returns nothing"];
  return "value" in result
    ? ["→", result.value]
    : [`→ ${counted(result.count, "element")}${spared}`];
}
