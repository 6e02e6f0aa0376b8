import { sum } from "d3-array";
import { useMemo, type JSX, type ReactNode } from "react";
import type { ExecutorState } from "../../trace/cluster-state";
import type { Scene } from "../../views/flow/scene";
import { formatBytes } from "../../views/wording";
import { KillButton } from "../picture/KillButton";
import { usePlayer } from "../state/player";
import { ThingList } from "./ThingList";
import {
  condense,
  describeBlock,
  describeBroadcast,
  describeLoss,
  describeOutput,
  describeTask,
  type Thing,
} from "./things";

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
  const loss = losses.findLast(({ event }) => schedule.events.has(event));
  const fate = loss?.event.reason === undefined ? "killed" : "died";
  const status = isDying
    ? fate
    : running
      ? "running"
      : loss
        ? "replaced"
        : "idle";
  const name = `Executor ${executor}`;

  return (
    <section className="executor" data-status={status} aria-label={name}>
      <header>
        <h2>{name}</h2>
        <span className="status">{status}</span>
        <KillButton executor={executor} />
      </header>
      {loss && (
        <Shelf
          title={
            fate === "killed" ? "Lost when it was killed" : "Lost when it died"
          }
          things={describeLoss(trace, loss)}
        />
      )}
      <Shelf
        title="Tasks of this job"
        things={own
          .slice(0, started)
          .map(([task]) => describeTask(trace, task, task === running))}
      />
      <Shelf
        title="In memory"
        aside={
          trace.memory === undefined
            ? used > 0 && formatBytes(used)
            : `${formatBytes(used)} of ${formatBytes(trace.memory)}`
        }
        things={inMemory.map((block) => describeBlock(trace, block))}
      >
        {trace.memory !== undefined && (
          <progress aria-label="Memory used" value={used} max={trace.memory} />
        )}
      </Shelf>
      {hasDisk && (
        <Shelf
          title="On disk (simulated)"
          things={blocks
            .filter(({ place }) => place === "disk")
            .map((block) => describeBlock(trace, block))}
        />
      )}
      <Shelf title="Shuffle files" things={outputs.map(describeOutput)} />
      {trace.broadcasts.length > 0 && (
        <Shelf
          title="Broadcasts"
          things={broadcasts.map((id) => describeBroadcast(trace, id))}
        />
      )}
    </section>
  );
}

interface ShelfProps {
  title: string;
  aside?: ReactNode;
  things: Thing[];
  children?: ReactNode;
}

function Shelf({ title, aside, things, children }: ShelfProps): JSX.Element {
  return (
    <div className="shelf">
      <h3>
        {title} <span>{aside || (things.length === 0 && "none")}</span>
      </h3>
      {children}
      <ThingList label={title} things={condense(things)} />
    </div>
  );
}
