import { sum } from "d3-array";
import type { JSX } from "react";
import { relationsOf } from "../../trace/relations";
import { recordsRead } from "../../trace/report";
import { jobName, stageStatus } from "../../views/lineage/labels";
import { describeWrites } from "../../views/reasons/edge-facts";
import { whySkipped } from "../../views/reasons/why-skipped";
import { storedReads, whyStage } from "../../views/reasons/why-stage";
import { counted, listed, rddName } from "../../views/wording";
import { Sentence } from "../Sentence";
import type { DetailsProps } from "./Details";
import { Facts, Jump, WatchButton } from "./Facts";

/** Why a stage ends where it does or was skipped, and what its tasks moved. */
export function StageDetails({
  trace,
  selection,
}: DetailsProps<"stage">): JSX.Element {
  const stage = trace.stages[selection.stage];
  const { jobOfStage, tasksOfStage } = relationsOf(trace);
  const job = jobOfStage.get(stage.id)!;
  const tasks = tasksOfStage[stage.id];
  const done = tasks.filter(({ failure }) => !failure);
  const fetched = sum(done, recordsRead);
  const skipped = whySkipped(trace, stage.id);
  return (
    <>
      <h2>
        <strong>Stage {stage.id}</strong> · {stageStatus(trace, stage)}
      </h2>
      <p>
        <Sentence
          phrases={skipped.length > 0 ? skipped : whyStage(trace, stage.id)}
        />
      </p>
      <Facts
        of={{
          "Part of": (
            <Jump trace={trace} to={{ kind: "job", job: job.id }}>
              Job {job.id} · {jobName(job)}
            </Jump>
          ),
          RDDs: listed(
            stage.rdds.map((rdd) => rddName(trace, rdd)),
            12,
          ),
          Spared: stage.status === "skipped" && counted(stage.tasks, "task"),
          Failed:
            done.length < tasks.length &&
            counted(tasks.length - done.length, "task"),
          "Shuffle read": fetched > 0 && counted(fetched, "record"),
          "Not computed": storedReads(trace, done),
          "Shuffle write":
            stage.shuffle !== undefined &&
            done.length > 0 &&
            describeWrites(done),
        }}
      />
      <WatchButton />
    </>
  );
}
