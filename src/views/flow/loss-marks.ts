import type { PartitionId, PartitionLoss } from "../../trace/partition-lineage";
import { allBoxes, isShuffle, type Box, type Column, type Flow } from "./model";

/** What a box would do if some partition were lost: be computed again, or be read as it is kept. */
export type Role = "again" | "kept";

export function markLoss(flow: Flow, loss: PartitionLoss): Map<Box, Role> {
  const columns = flow.stages.flatMap((stage) => stage.columns);
  const roles = new Map<Box, Role>();
  const mark = (column: Column, ids: PartitionId[], role: Role): boolean => {
    const indexes = new Set(
      ids.filter(({ rdd }) => rdd === column.rdd).map((id) => id.partition),
    );
    const boxes = allBoxes(column).filter((box) =>
      (box.folded ?? [box]).some(({ index }) => indexes.has(index!)),
    );
    for (const box of boxes) roles.set(box, role);
    return boxes.length > 0;
  };

  // An RDD can be drawn many times. Only where it leads to the lost partition is it marked.
  const own = columns.filter(
    ({ kind, rdd }) => kind === "rdd" && rdd === loss.lost.rdd,
  );
  const reached = new Set(own.length > 0 ? own : columns);
  for (const column of reached) {
    const [kept, again] = column.shuffle
      ? [loss.mapOutputs, loss.mapTasks].map((files) =>
          files.filter(({ shuffle }) => shuffle === column.shuffle!.id),
        )
      : [loss.kept, loss.computed];
    mark(column, kept, "kept");
    if (!mark(column, again, "again")) continue;
    for (const input of column.inputs)
      reached.add(isShuffle(input) ? input.from.columns.at(-1)! : input);
  }
  return roles;
}
