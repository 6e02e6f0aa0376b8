import type { JSX } from "react";
import { relationsOf } from "../../trace/relations";
import {
  describeWork,
  hasFailed,
  jobName,
  stageStatus,
} from "../../views/lineage/labels";
import { whyJob } from "../../views/reasons/why-job";
import { whySkipped } from "../../views/reasons/why-skipped";
import { rddName } from "../../views/wording";
import { Sentence } from "../Sentence";
import type { DetailsProps } from "./Details";
import { Facts, Few, Jump, WatchButton } from "./Facts";

/** Why a job ran, and what became of each of its stages. */
export function JobDetails({
  trace,
  selection,
}: DetailsProps<"job">): JSX.Element {
  const job = trace.jobs[selection.job];
  const fellows = relationsOf(trace)
    .jobsOfCall.get(job.call.id)!
    .filter((other) => other !== job);
  return (
    <>
      <h2>
        <strong>Job {job.id}</strong> · {jobName(job)}, line {job.call.line}
      </h2>
      <p>
        <Sentence phrases={whyJob(trace, job.id)} />
        {job.stages.length === 0 &&
          " Its RDD has no partitions, so there was no task to run."}
        {hasFailed(trace, job) && " It failed."}
      </p>
      <Facts
        of={{
          Work: describeWork(trace, job.stages),
          "Same call": fellows.length > 0 && (
            <Few items={fellows}>
              {({ id }) => (
                <Jump trace={trace} to={{ kind: "job", job: id }}>
                  Job {id}
                </Jump>
              )}
            </Few>
          ),
          Stages: job.stages.length > 0 && (
            <Few items={job.stages.map((id) => trace.stages[id])}>
              {(stage) => (
                <>
                  <Jump trace={trace} to={{ kind: "stage", stage: stage.id }}>
                    Stage {stage.id}
                  </Jump>{" "}
                  up to <code>{rddName(trace, stage.rdd)}</code> ·{" "}
                  {stageStatus(trace, stage)}
                  <div className="quiet">
                    <Sentence phrases={whySkipped(trace, stage.id)} />
                  </div>
                </>
              )}
            </Few>
          ),
        }}
      />
      <WatchButton />
    </>
  );
}
