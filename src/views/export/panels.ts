import type { Selection } from "../../trace/selection";
import type { Trace } from "../../trace/trace";
import { drawFlow } from "../flow/draw";
import type { Lighting } from "../flow/highlight";
import { layOut } from "../flow/layout";
import { stepAt, type Scene } from "../flow/scene";
import { counted, methodOf } from "../wording";
import type { Caption } from "./caption";
import type { Panel } from "./sheet";

/** An export is laid out for a slide, whatever the window's size. */
const ROOM = { width: 1280, height: 620 };

interface FlowOptions {
  variant?: string;
  foldsLoops?: boolean;
  selection?: Selection;
  lighting?: Lighting;
  /** From the sheet's time to the scene's. */
  timeOf?(time: number): number;
}

export function flowPanel(scene: Scene, options: FlowOptions): Panel {
  const { variant, selection, lighting = {}, timeOf } = options;
  const { job, isSampled } = scene.flow;
  const layout = layOut(scene.flow, ROOM, options.foldsLoops);
  return {
    width: layout.width,
    height: layout.height,
    title: [
      variant,
      `Job ${job.id}`,
      `${methodOf(job.call)}, line ${job.call.line}`,
      isSampled && "sampled; counts are exact",
    ]
      .filter(Boolean)
      .join(" · "),
    captions: scene.steps,
    draw(root) {
      // Only what can be picked can be marked as selected.
      const picture = drawFlow(root, scene, layout, { onPick() {} });
      picture.light(selection, lighting);
      return (sheetTime) => {
        const time = timeOf?.(sheetTime) ?? sheetTime;
        picture(time);
        return scene.steps[stepAt(scene, time)];
      };
    },
  };
}

/** A copy of the lineage that is on screen, with whatever has been unfolded and lit there. */
export function lineagePanel(trace: Trace, shown: SVGSVGElement): Panel {
  const { width, height } = shown.viewBox.baseVal;
  const caption: Caption =
    trace.jobs.length === 0
      ? {
          tone: "narrow",
          lead: "Nothing ran.",
          sentence: ["Transformations only build this lineage."],
        }
      : {
          tone: "narrow",
          lead: `${counted(trace.rdds.length, "RDD")}, ${counted(trace.jobs.length, "job")}.`,
          sentence: [
            "Each arrow leads from an RDD to one that is made from it.",
          ],
        };
  return {
    width,
    height,
    title: "Lineage",
    captions: [caption],
    draw(root) {
      root.append(shown.firstElementChild!.cloneNode(true));
      return () => caption;
    },
  };
}
