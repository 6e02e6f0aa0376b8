import { sum } from "d3-array";
import { useMemo, type JSX, type ReactNode } from "react";
import type { BlockStored } from "../../trace/cluster-events";
import type { ExecutorState, Holdings } from "../../trace/cluster-state";
import { historyOf } from "../../trace/history";
import { recordsWritten } from "../../trace/report";
import type { TaskRecord, Trace } from "../../trace/trace";
import type { Scene } from "../../views/flow/scene";
import {
  broadcastName,
  counted,
  formatBytes,
  rddName,
} from "../../views/wording";
import { KillButton } from "../picture/KillButton";
import { usePlayer } from "../state/player";
import { Things, type Thing } from "./Things";

interface Props {
  scene: Scene;
  state: ExecutorState;
}

export function ExecutorCard({ scene, state }: Props): JSX.Element {
  const { trace, schedule } = scene;
  const { executor, blocks, outputs, broadcasts, losses } = state;
  const own = useMemo(
    () => [...schedule.tasks].filter(([task]) => task.executor === executor),
    [schedule, executor],
  );
  const started = usePlayer(
    ({ time }) => own.filter(([, { start }]) => start <= time).length,
  );
  const running = usePlayer(
    ({ time }) =>
      own.find(([, { start, end }]) => start <= time && time < end)?.[0],
  );
  const isDying = usePlayer(({ time }) =>
    schedule.episodes.some(
      (episode) =>
        episode.kind === "loss" &&
        episode.event.executor === executor &&
        episode.start <= time &&
        time < episode.end,
    ),
  );
  const inMemory = blocks.filter(({ place }) => place === "memory");
  const used = sum(inMemory, ({ bytes }) => bytes);
  const hasDisk = trace.events.some(
    (event) => event.type === "blockStored" && event.place === "disk",
  );
  const loss = losses.at(-1);
  const fate = loss?.event.reason === undefined ? "killed" : "died";
  const status = isDying ? fate : running ? "running" : "idle";
  const name = `Executor ${executor}`;

  return (
    <section className="executor" data-status={status} aria-label={name}>
      <header>
        <h2>{name}</h2>
        <span className="status">
          {loss && !isDying ? `replaced · ${status}` : status}
        </span>
        <KillButton executor={executor} />
      </header>
      <Shelf
        title="Tasks of this job"
        items={own.slice(0, started)}
        describe={([task]) => describeTask(trace, task, task === running)}
      />
      <Shelf
        title="Cached in memory"
        aside={
          trace.memory === undefined
            ? used > 0 && formatBytes(used)
            : `${formatBytes(used)} of ${formatBytes(trace.memory)}`
        }
        items={inMemory}
        describe={(block) => describeBlock(trace, block)}
      >
        {trace.memory !== undefined && (
          <progress aria-label="Memory used" value={used} max={trace.memory} />
        )}
      </Shelf>
      {hasDisk && (
        <Shelf
          title="Cached on disk"
          aside="simulated"
          items={blocks.filter(({ place }) => place === "disk")}
          describe={(block) => describeBlock(trace, block)}
        />
      )}
      <Shelf title="Shuffle files" items={outputs} describe={describeOutput} />
      {trace.broadcasts.length > 0 && (
        <Shelf
          title="Broadcasts"
          items={broadcasts}
          describe={(id) => describeBroadcast(trace, id)}
        />
      )}
      {loss && (
        <Shelf
          title={
            fate === "killed" ? "Lost when it was killed" : "Lost when it died"
          }
          items={describeAll(trace, loss)}
          describe={(thing) => ({ ...thing, kind: "lost" })}
        />
      )}
    </section>
  );
}

interface ShelfProps<T> {
  title: string;
  aside?: ReactNode;
  items: T[];
  describe(item: T): Thing;
  children?: ReactNode;
}

function Shelf<T>({
  title,
  aside,
  items,
  describe,
  children,
}: ShelfProps<T>): JSX.Element {
  return (
    <div className="shelf">
      <h3>
        {title} <span>{aside}</span>
      </h3>
      {children}
      <Things label={title} items={items} describe={describe} />
    </div>
  );
}

function describeTask(
  trace: Trace,
  task: TaskRecord,
  isRunning: boolean,
): Thing {
  const name = `stage ${task.stage} · p${task.partition}`;
  if (task.failure && !isRunning) {
    const detail =
      task.failure.shuffle === undefined ? "✕ failed" : "✕ fetch failed";
    return { name, detail, kind: "failed" };
  }
  return historyOf(trace).repeatOf(task)
    ? { name, detail: "again", kind: "repeat" }
    : { name, kind: isRunning ? "running" : undefined };
}

function describeBlock(
  trace: Trace,
  { rdd, partition, bytes, cause }: BlockStored,
): Thing {
  return {
    name: `${rddName(trace, rdd)} p${partition}`,
    detail: formatBytes(bytes) + (cause === "replica" ? " · replica" : ""),
    kind: "block",
  };
}

function describeOutput(task: TaskRecord): Thing {
  return {
    name: `stage ${task.stage} · p${task.partition}`,
    detail: counted(recordsWritten(task), "record"),
    kind: "files",
  };
}

function describeBroadcast(trace: Trace, id: number): Thing {
  const bytes = trace.broadcasts.find((each) => each.id === id)?.bytes ?? 0;
  return {
    name: broadcastName(trace, id),
    detail: formatBytes(bytes),
    kind: "arrival",
  };
}

function describeAll(
  trace: Trace,
  { blocks, outputs, broadcasts }: Holdings,
): Thing[] {
  return [
    ...broadcasts.map((id) => ({
      ...describeBroadcast(trace, id),
      detail: "broadcast",
    })),
    ...blocks.map((block) => ({
      ...describeBlock(trace, block),
      detail: "cached block",
    })),
    ...outputs.map((task) => ({
      ...describeOutput(task),
      detail: "shuffle files",
    })),
  ];
}
