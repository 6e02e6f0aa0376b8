import { max, sort } from "d3-array";
import type { Pairing } from "../../views/compare/pairing";
import { stopsOf } from "../../views/flow/stops";

/** Stops nearer than this share of a job count as one, the later: a press should show something new. */
const NEAREST = 0.05;
const ROUNDING = 1e-6;

/** Where a comparison next rests: at the end of a step of either variant. Undefined past its ends. */
export function pairedStop(
  pairing: Pairing,
  position: number,
  direction: 1 | -1,
): number | undefined {
  const slot = pairing.slotAt(position);
  const stops = [slot - 1, slot, slot + 1]
    .filter((each) => each >= 0 && each < pairing.slots)
    .flatMap((each) => stopsIn(pairing, each));
  return direction > 0
    ? stops.find((stop) => stop > position + ROUNDING)
    : stops.findLast((stop) => stop < position - ROUNDING);
}

function stopsIn(pairing: Pairing, slot: number): number[] {
  const scenes = pairing.traces.flatMap(
    (_, run) => pairing.scene(run, slot) ?? [],
  );
  const longest = max(scenes, ({ schedule }) => schedule.duration) ?? 0;
  const shares = sort(
    scenes.flatMap((scene) =>
      stopsOf(scene)
        .slice(1, -1)
        .map((stop) => stop / scene.schedule.duration),
    ),
  ).filter(
    (share, index, all) => (all[index + 1] ?? Infinity) - share >= NEAREST,
  );
  const isLast = slot === pairing.slots - 1;
  return [
    slot,
    ...shares.map((share) => pairing.advance(slot, share * longest)),
    isLast ? pairing.slots : pairing.advance(slot, Math.max(1, longest)),
  ];
}
