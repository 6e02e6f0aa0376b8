import { useLayoutEffect, useMemo, useRef, type JSX } from "react";
import { SIDES, type Side } from "../../project/variants";
import { summarizeProblem, type Problem } from "../../trace/problem";
import { drawFlow } from "../../views/flow/draw";
import { focusOf } from "../../views/flow/focus";
import { layOut } from "../../views/flow/layout";
import { stepAt, type Scene } from "../../views/flow/scene";
import type { Size } from "../../views/geometry";
import { counted, methodOf } from "../../views/wording";
import { useSize } from "../picture/use-size";
import { Viewport } from "../picture/Viewport";
import { Sentence } from "../Sentence";
import { showSide, useBothRuns, useSide } from "../state/compare";
import { showInEditor } from "../state/editor-focus";
import { expandColumns, pickJob } from "../state/player";
import { useRunState } from "../state/run";
import { toggleOperation } from "../state/selection";
import { showView } from "../state/view";
import { useClock } from "./clock";

/** One variant's Data flow picture, at the shared position. */
export function VariantPicture({ side }: { side: Side }): JSX.Element {
  const run = SIDES.indexOf(side);
  const { state, trace, problem, wasStopped } = useBothRuns(
    ({ state, trace, problem, wasStopped }) => ({
      state,
      trace,
      problem,
      wasStopped,
    }),
  )[side];
  const job = useClock(({ pairing, position }) => pairing.jobAt(run, position));
  const scene = useClock(({ pairing }) =>
    pairing.traces[run] === trace ? pairing.scene(run, job) : undefined,
  );
  const isOver = useClock(
    ({ pairing, position }) => pairing.slotAt(position) !== job,
  );
  const isOther = useSide() !== side;
  const isWaiting = useRunState((whole) => whole === "running");
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const absence = {
    running: "Running…",
    idle: wasStopped ? "Stopped." : "Not run yet.",
    failed: `${side} failed before it ran a job.`,
    done:
      job === undefined
        ? `${side} has no action, so nothing ran.`
        : `Job ${job} had nothing to do.`,
  }[isWaiting ? "running" : state];

  return (
    <section
      className="variant"
      data-other-run={isOther || undefined}
      aria-label={`Data flow of ${side}`}
    >
      <h2>
        <b>{side}</b>{" "}
        {scene && (
          <span>
            {isOver
              ? `ended after ${counted(job! + 1, "job")}`
              : `job ${job} · ${methodOf(scene.flow.job.call)}`}
            {scene.flow.isSampled && " · a sample"}
          </span>
        )}
      </h2>
      <div className="variant-body">
        {problem && <Failure side={side} problem={problem} />}
        <div ref={frame} className="viewport">
          {scene && room ? (
            <Drawing side={side} scene={scene} room={room} />
          ) : (
            <div className="placeholder">{absence}</div>
          )}
        </div>
        {scene && <Caption side={side} scene={scene} />}
      </div>
    </section>
  );
}

function Failure({
  side,
  problem,
}: {
  side: Side;
  problem: Problem;
}): JSX.Element {
  const { position } = problem;
  const show = () => {
    showSide(side);
    if (position) showInEditor(position);
  };
  return (
    <p className="variant-failure" role="alert">
      <button onClick={show}>
        {side} failed{position && ` on line ${position.line}`}
      </button>{" "}
      <span title={summarizeProblem(problem)}>{summarizeProblem(problem)}</span>
    </p>
  );
}

function timeOf(side: Side): number {
  const { pairing, position } = useClock.getState();
  return pairing.timeAt(SIDES.indexOf(side), position);
}

function useStep(side: Side, scene: Scene): Scene["steps"][number] {
  return useClock(() => scene.steps[stepAt(scene, timeOf(side))]);
}

function Caption({ side, scene }: { side: Side; scene: Scene }): JSX.Element {
  const { lead, sentence } = useStep(side, scene);
  return (
    <p className="variant-caption">
      <strong>{lead}</strong> <Sentence phrases={sentence} />
    </p>
  );
}

function Drawing({
  side,
  scene,
  room,
}: {
  side: Side;
  scene: Scene;
  room: Size;
}): JSX.Element {
  const canvas = useRef<SVGGElement>(null);
  const layout = useMemo(() => layOut(scene.flow, room), [scene, room]);
  const step = useStep(side, scene);
  const focus = useMemo(
    () => focusOf(step, scene.flow, layout),
    [step, scene, layout],
  );

  useLayoutEffect(() => {
    const root = canvas.current!;
    const showAt = drawFlow(root, scene, layout, {
      onExpand(column) {
        showSide(side);
        showView("Data flow");
        pickJob(scene.flow.job.id);
        expandColumns([column]);
      },
      onSelect({ call }) {
        showSide(side);
        toggleOperation(call);
      },
    });
    showAt(timeOf(side));
    const unsubscribe = useClock.subscribe(() => showAt(timeOf(side)));
    return () => {
      unsubscribe();
      root.replaceChildren();
      root.removeAttribute("class");
    };
  }, [side, scene, layout]);

  return (
    <Viewport
      room={room}
      content={layout}
      label={`The stages, partitions and elements of job ${scene.flow.job.id} of ${side}`}
      canvas={canvas}
      focus={focus}
      isLow
    />
  );
}
