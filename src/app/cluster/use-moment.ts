import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Moment } from "../../trace/moment";
import { clockOf } from "../../views/flow/position";
import type { Scene } from "../../views/flow/scene";
import { usePlayer } from "../state/player";

/** The moment that the timeline is at. It is the same object until something happens. */
export function useMoment(scene: Scene): Moment {
  const clock = useMemo(() => clockOf(scene), [scene]);
  return usePlayer(useShallow(({ time }) => clock(time)));
}
