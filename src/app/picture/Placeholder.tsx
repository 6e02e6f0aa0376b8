import type { JSX } from "react";
import { describeStage, describeTasks } from "../../engine/scheduler/progress";
import { usePlayer } from "../state/player";
import { useProgram } from "../state/program";
import { useRun } from "../state/run";

/** What stands in the picture's place when there is none. */
export function Placeholder(): JSX.Element {
  const { state, progress, trace, wasStopped } = useRun();
  const job = usePlayer((player) => player.job);
  const isScala = useProgram(({ program }) => program.language === "scala");
  if (state === "running") {
    return (
      <div className="placeholder working">
        <strong>Running…</strong>
        {progress && (
          <>
            <span>{describeStage(progress)}</span>
            <progress
              aria-label="Tasks done"
              value={progress.finished}
              max={progress.tasks}
            />
            <span>{describeTasks(progress)}</span>
          </>
        )}
      </div>
    );
  }
  const [lead, rest] =
    state === "idle"
      ? [
          wasStopped ? "Stopped." : "Not run yet.",
          "A run is drawn once it has ended.",
        ]
      : job !== undefined
        ? [
            `Job ${job} had nothing to do.`,
            "Its RDD has no partitions, so there was no task to run.",
          ]
        : state === "failed"
          ? [
              trace
                ? "The program failed before it made an RDD."
                : "The program did not run.",
              "The reason is under Output.",
            ]
          : [
              "There is no RDD to draw.",
              `Make one with sc.parallelize(${isScala ? "1 to 3" : "[1, 2, 3]"}).`,
            ];
  return (
    <div className="placeholder">
      <strong>{lead}</strong>
      {rest}
    </div>
  );
}
