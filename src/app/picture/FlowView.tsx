import { useLayoutEffect, useMemo, useRef, type JSX } from "react";
import { drawFlow, type FlowPicture } from "../../views/flow/draw";
import { edgesOf, focusOf } from "../../views/flow/focus";
import { layOut } from "../../views/flow/layout";
import type { Scene } from "../../views/flow/scene";
import { landmarksOf } from "../../views/flow/landmarks";
import { whereabouts } from "../../views/flow/whereabouts";
import type { Size } from "../../views/geometry";
import { expandColumns, usePlayer, useStepIndex } from "../state/player";
import { toggle, toggleOperation, useSelection } from "../state/selection";
import { useTracing } from "../state/tracing";
import { useLoopFold } from "./use-loop-fold";
import { useSelectionMark } from "./use-selection-mark";
import { useSize } from "./use-size";
import { Viewport } from "./Viewport";

/** More than a lesson draws, and few enough to leave the page responsive. */
const CHIPS_PER_FRAME = 250;

export function FlowView({ scene }: { scene: Scene }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  // Taking in a large run and drawing it would together hold the page up.
  const room = useSize(frame, scene.schedule.chips.size > CHIPS_PER_FRAME);
  return (
    <div ref={frame} className="viewport">
      {room && <Drawing scene={scene} room={room} />}
    </div>
  );
}

function Drawing({ scene, room }: { scene: Scene; room: Size }): JSX.Element {
  const canvas = useRef<SVGGElement>(null);
  const picture = useRef<FlowPicture>(undefined);
  const left = useRef(0);
  const hadFocus = useRef(false);
  const selection = useSelection((state) => state.selection);
  const { trail, loss } = useTracing();
  const { lit, chosen } = useMemo(
    () => whereabouts(scene, selection, { trail, loss }),
    [scene, selection, trail, loss],
  );

  const { isFolded, isFree, isJustUnfolded, setFolded } = useLoopFold(
    scene.flow,
    chosen?.stage,
  );
  const layout = useMemo(
    () => layOut(scene.flow, room, isFolded),
    [scene, room, isFolded],
  );
  const edges = useMemo(() => edgesOf(scene.flow, layout), [scene, layout]);
  const landmarks = useMemo(
    () => landmarksOf(scene.flow, layout, lit),
    [scene, layout, lit],
  );
  const step = scene.steps.at(useStepIndex());
  const isExpanded = usePlayer(({ expanded }) => expanded.size > 0);
  // Someone who opens a part up wants to stay with it.
  const stays = isExpanded || isJustUnfolded;
  const focus = useMemo(
    () => (step && !stays ? focusOf(step, scene.flow, layout) : undefined),
    [step, stays, scene, layout],
  );

  // D3 owns what is inside the canvas, and follows the clock without React.
  useLayoutEffect(() => {
    const root = canvas.current!;
    const showAt = drawFlow(
      root,
      scene,
      layout,
      {
        onExpand: (key) => expandColumns([key]),
        onPick: toggle,
        onUnfold: () => setFolded(false),
        onSelect: (column) =>
          toggleOperation(
            column.call,
            column === scene.flow.root.columns.at(-1)
              ? scene.flow.job.call
              : undefined,
          ),
      },
      CHIPS_PER_FRAME,
    );
    picture.current = showAt;
    showAt(usePlayer.getState().time);
    showAt.panTo(left.current);
    if (hadFocus.current) showAt.focus();
    const unsubscribe = usePlayer.subscribe(({ time }) => showAt(time));
    return () => {
      unsubscribe();
      showAt.cancel();
      hadFocus.current = root.contains(document.activeElement);
      root.replaceChildren();
      root.removeAttribute("class");
    };
  }, [scene, layout, setFolded]);
  useLayoutEffect(
    () => picture.current!.light(selection, { trail, loss }),
    [selection, trail, loss, scene, layout],
  );
  useSelectionMark(canvas, layout);

  const label = `The stages, partitions and elements of job ${scene.flow.job.id}`;
  return (
    <Viewport
      room={room}
      content={layout}
      label={label}
      canvas={canvas}
      focus={focus}
      selected={chosen && layout.rects.get(chosen.part)}
      edges={edges}
      landmarks={landmarks}
      hasTabStop
      onPan={(x) => picture.current?.panTo((left.current = x))}
    >
      {isFree && (
        <button className="small" onClick={() => setFolded(!isFolded)}>
          {isFolded ? "Show all rounds" : "Fold rounds"}
        </button>
      )}
    </Viewport>
  );
}
