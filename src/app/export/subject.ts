import { max } from "d3-array";
import { SIDES } from "../../project/variants";
import { flowPanel, lineagePanel } from "../../views/export/panels";
import type { Panel } from "../../views/export/sheet";
import { useClock } from "../compare/clock";
import { notify } from "../state/notices";
import { usePlayer } from "../state/player";
import { useRun, useRunState } from "../state/run";
import { useSelection } from "../state/selection";
import { useTracing } from "../state/tracing";
import { useView } from "../state/view";

/** What an export is of. */
export interface Subject {
  /** The file's, without its ending. */
  name: string;
  panels: Panel[];
  scope?: string;
  time: number;
  duration: number;
  speed: number;
  /** To be told, where it is not quite what is on screen. */
  remarks: string[];
}

export function stillSubject(): Subject {
  const { trace } = useRun.getState();
  const shown = document.querySelector<SVGSVGElement>(".lineage svg.picture");
  if (!trace || !shown) return movingSubject();
  return {
    name: "lineage",
    panels: [lineagePanel(trace, shown)],
    scope: "lineage",
    time: 0,
    duration: 0,
    speed: 1,
    remarks: [],
  };
}

export function movingSubject(): Subject {
  if (useRunState.getState() === "running")
    throw new Error("the program is still running.");
  const { view } = useView.getState();
  const subject = view === "Compare" ? comparison() : dataFlow();
  if (!subject)
    throw new Error("there is no job to draw. Run a program with an action.");
  if (view !== "Compare" && view !== "Data flow")
    subject.remarks.push(
      `It shows this job’s Data flow, not the ${view} view.`,
    );
  return subject;
}

function dataFlow(): Subject | undefined {
  const { scene, time, speed } = usePlayer.getState();
  if (!scene) return undefined;
  const shown = document.querySelector('[aria-label="Data flow"] svg.picture');
  const panel = flowPanel(scene, {
    foldsLoops: !shown || shown.querySelector(".stage.loop") !== null,
    selection: useSelection.getState().selection,
    lighting: useTracing.getState(),
  });
  const { duration } = scene.schedule;
  const name = `job-${scene.flow.job.id}`;
  return { name, panels: [panel], time, duration, speed, remarks: [] };
}

/** The pair of jobs at the timeline's position. As on screen, they start and end together. */
function comparison(): Subject | undefined {
  const { pairing, position, speed } = useClock.getState();
  const slot = pairing.slotAt(position);
  const variants = SIDES.flatMap((variant, run) => {
    const scene = pairing.scene(run, pairing.jobAt(run, position));
    return scene ? [{ variant, run, scene }] : [];
  });
  const duration = max(variants, ({ scene }) => scene.schedule.duration);
  if (duration === undefined) return undefined;
  const positionAt = (time: number) => pairing.advance(slot, time);
  const played = (position - slot) / (positionAt(duration) - slot);
  return {
    name: `compared-job-${slot}`,
    panels: variants.map(({ variant, run, scene }) =>
      flowPanel(scene, {
        variant,
        timeOf: (time) => pairing.timeAt(run, positionAt(time)),
      }),
    ),
    time: Math.min(1, played) * duration,
    duration,
    speed,
    remarks: [],
  };
}

/** Says how a file differs from the screen, if it does. */
export function remarkOn(file: string, subject: Subject, scale = 1): void {
  const remarks = [...subject.remarks];
  if (scale < 1)
    remarks.push(
      `The picture is large, so it is shrunk to ${Math.round(100 * scale)}%. An SVG keeps every detail.`,
    );
  if (remarks.length > 0)
    notify({ topic: "export", text: `Saved ${file}. ${remarks.join(" ")}` });
}
