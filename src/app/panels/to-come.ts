import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { ActionRecord } from "../../trace/trace";
import {
  hasReturned,
  outputToCome,
  type Range,
} from "../../views/flow/printing";
import type { Scene } from "../../views/flow/scene";
import { usePlayer } from "../state/player";
import { useRun } from "../state/run";
import { useView } from "../state/view";

/** The scene whose position the panels follow. During a rerun, the picture is still the last run's. */
function useFollowedScene(): Scene | undefined {
  const isRunning = useRun(({ state }) => state === "running");
  const hasTimeline = useView(
    ({ view }) => view !== "Lineage" && view !== "Compare",
  );
  return usePlayer(({ scene }) =>
    hasTimeline && !isRunning ? scene : undefined,
  );
}

/** The parts of the output that have not been printed at the timeline's position. */
export function useOutputToCome(): Range[] {
  const scene = useFollowedScene();
  const rangesAt = useMemo(() => scene && outputToCome(scene), [scene]);
  const ends = usePlayer(
    useShallow(({ time }) => rangesAt?.(time).flat() ?? []),
  );
  return ends.flatMap((start, index): Range[] =>
    index % 2 === 0 ? [[start, ends[index + 1]]] : [],
  );
}

/** How many of the actions have returned at the timeline's position. */
export function useReturned(actions: ActionRecord[]): number {
  const scene = useFollowedScene();
  return usePlayer(
    ({ time }) =>
      actions.filter(({ call }) => !scene || hasReturned(scene, time, call))
        .length,
  );
}
