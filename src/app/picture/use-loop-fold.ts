import { useCallback, useMemo, useState } from "react";
import type { JobRecord } from "../../trace/trace";
import { loopsOf } from "../../views/flow/loops";
import type { Flow, StageNode } from "../../views/flow/model";
import { usePlayer } from "../state/player";

interface LoopFold {
  isFolded: boolean;
  /** There is a loop, and nothing in it is selected. */
  isFree: boolean;
  /** The timeline has not moved since the user unfolded it. */
  isJustUnfolded: boolean;
  setFolded(isFolded: boolean): void;
}

/** Each job opens with its loops folded. The stage of what is selected is never left in a fold. */
export function useLoopFold(flow: Flow, selected?: StageNode): LoopFold {
  const { job } = flow;
  const loops = useMemo(() => loopsOf(flow), [flow]);
  const [unfolded, setUnfolded] = useState<{ job: JobRecord; time?: number }>();
  const isFolded = unfolded?.job !== job;
  const isHeld = loops.some(({ stages }) => selected && stages.has(selected));
  if (isHeld && isFolded) setUnfolded({ job });
  return {
    isFolded,
    isFree: loops.length > 0 && !isHeld,
    isJustUnfolded: usePlayer(
      ({ time }) => !isFolded && time === unfolded.time,
    ),
    setFolded: useCallback(
      (folds) =>
        setUnfolded(
          folds ? undefined : { job, time: usePlayer.getState().time },
        ),
      [job],
    ),
  };
}
