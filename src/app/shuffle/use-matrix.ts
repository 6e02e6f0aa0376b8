import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Shuffle } from "../../trace/shuffles";
import type { Scene } from "../../views/flow/scene";
import {
  matrixAt,
  type Matrix,
  type Measure,
} from "../../views/shuffle/matrix";
import { useMoment } from "../cluster/use-moment";
import { usePlayer } from "../state/player";

/** What every part of the view is drawn from. */
export interface Shown {
  scene: Scene;
  shuffle: Shuffle;
  measure: Measure;
  matrix: Matrix;
  /** The matrix at the job's end, which sets the scales. */
  last: Matrix;
}

/** A shuffle at the timeline's position. */
export function useMatrix(
  scene: Scene,
  shuffle: Shuffle,
): Pick<Shown, "matrix" | "last"> {
  const { trace, flow, schedule } = scene;
  const { start, end } = flow.extent;
  const now = useMoment(scene);
  const spans = useMemo(() => [...schedule.tasks], [schedule]);
  const running = usePlayer(
    useShallow(({ time }) =>
      spans
        .filter(([, span]) => span.start < time && time < span.end)
        .map(([task]) => task),
    ),
  );
  return {
    matrix: useMemo(
      () => matrixAt(trace, shuffle, { start, now, running }),
      [trace, shuffle, start, now, running],
    ),
    last: useMemo(
      () => matrixAt(trace, shuffle, { start, now: end, running: [] }),
      [trace, shuffle, start, end],
    ),
  };
}
