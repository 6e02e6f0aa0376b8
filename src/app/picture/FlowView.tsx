import { useLayoutEffect, useMemo, useRef, type JSX } from "react";
import { drawFlow } from "../../views/flow/draw";
import { focusOf } from "../../views/flow/focus";
import { layOut } from "../../views/flow/layout";
import type { Scene } from "../../views/flow/scene";
import type { Size } from "../../views/geometry";
import { expandColumn, usePlayer, useStepIndex } from "../state/player";
import { toggleOperation } from "../state/selection";
import { useSelectionMark } from "./use-selection-mark";
import { useSize, Viewport } from "./Viewport";

export function FlowView({ scene }: { scene: Scene }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  return (
    <div ref={frame} className="viewport">
      {room && <Drawing scene={scene} room={room} />}
    </div>
  );
}

function Drawing({ scene, room }: { scene: Scene; room: Size }): JSX.Element {
  const canvas = useRef<SVGGElement>(null);
  const layout = useMemo(() => layOut(scene.flow, room), [scene, room]);
  const step = scene.steps.at(useStepIndex());
  const isExpanded = usePlayer(({ expanded }) => expanded.size > 0);
  const focus = useMemo(
    () => (step && !isExpanded ? focusOf(step, scene.flow, layout) : undefined),
    [step, isExpanded, scene, layout],
  );

  // D3 owns what is inside the canvas, and follows the clock without React.
  useLayoutEffect(() => {
    const root = canvas.current!;
    const showAt = drawFlow(root, scene, layout, {
      onExpand: expandColumn,
      onSelect: (column) =>
        toggleOperation(
          column.call,
          column === scene.flow.root.columns.at(-1)
            ? scene.flow.job.call
            : undefined,
        ),
    });
    showAt(usePlayer.getState().time);
    const unsubscribe = usePlayer.subscribe(({ time }) => showAt(time));
    return () => {
      unsubscribe();
      root.replaceChildren();
      root.removeAttribute("class");
    };
  }, [scene, layout]);
  useSelectionMark(canvas, layout);

  const label = `The stages, partitions and elements of job ${scene.flow.job.id}`;
  return (
    <Viewport
      room={room}
      content={layout}
      label={label}
      canvas={canvas}
      focus={focus}
    />
  );
}
