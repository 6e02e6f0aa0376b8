import type { Selection } from "../../trace/selection";
import type { Lighting } from "./highlight";
import { markLoss } from "./loss-marks";
import { allBoxes, type Box, type Column, type StageNode } from "./model";
import type { Scene } from "./scene";
import { markTrail, standsFor } from "./trail-marks";

export interface Whereabouts {
  /** The boxes that have something lit. */
  lit: Set<Box>;
  /** Where the selected thing itself is drawn, if it is in this job. */
  chosen?: { stage: StageNode; part: Box | StageNode };
}

export function whereabouts(
  { trace, flow }: Scene,
  selection: Selection | undefined,
  { trail, loss }: Lighting,
): Whereabouts {
  const find = (test: (box: Box, column: Column) => boolean) =>
    flow.stages
      .flatMap((stage) =>
        stage.columns.flatMap((column) =>
          allBoxes(column)
            .filter((box) => test(box, column))
            .map((part) => ({ stage, part })),
        ),
      )
      .at(0);
  if (trail) {
    const { spots } = markTrail(trace, flow, trail);
    const isChosen = (id: number) =>
      selection?.kind === "element"
        ? id === selection.element
        : trail.start.has(id);
    const [own, twin] = [isChosen, (id: number) => trail.start.has(id)].map(
      (test) =>
        spots.find(({ elements }) =>
          elements.some(({ element }) => test(element.id)),
        ),
    );
    return {
      lit: new Set(spots.map(({ box }) => box)),
      chosen: find((box) => box === (own ?? twin)?.box),
    };
  }
  if (loss && selection?.kind === "partition") {
    const isSame = (box: Box, { kind, rdd }: Column) =>
      kind === "rdd" &&
      rdd === selection.rdd &&
      standsFor(box, selection.partition);
    return {
      lit: new Set(markLoss(flow, loss).keys()),
      chosen:
        find(
          (box, column) =>
            isSame(box, column) && box.task?.id === selection.task,
        ) ?? find(isSame),
    };
  }
  const stage = flow.stages.find(
    ({ record, filesOnly }) =>
      selection?.kind === "stage" &&
      record.id === selection.stage &&
      !filesOnly,
  );
  return { lit: new Set(), chosen: stage && { stage, part: stage } };
}
