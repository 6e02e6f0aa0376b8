import { flowPath, middle, right, type Point } from "../geometry";
import { addRect, type Svg } from "../svg";
import type { ShowAt } from "./animation";
import type { Layout } from "./layout";
import type { Chip } from "./model";
import { stepAt, type Scene } from "./scene";

/** At the grain of an element: rings the chips of the step's move, and joins them, as far as it has come. */
export function drawMove(layer: Svg, scene: Scene, layout: Layout): ShowAt {
  const { steps, schedule } = scene;
  const node = layer.append("g").attr("class", "move");
  const rectOf = (chip: Chip) => layout.rects.get(chip)!;
  const folded = new Set([...layout.folded].flatMap(({ columns }) => columns));
  let shown = "";
  return (time) => {
    const step = stepAt(scene, time);
    const { column } = steps[step];
    const move = folded.has(column) ? undefined : steps[step].move;
    const made = (move?.chips ?? []).filter(
      (chip) => time >= schedule.chips.get(chip)!.end,
    );
    const wanted = `${step} ${made.length}`;
    if (wanted === shown) return;
    shown = wanted;
    node.selectChildren().remove();
    for (const chip of made) {
      for (const { chip: source, ribbon } of chip.sources) {
        const [from, to] = [rectOf(source), rectOf(chip)];
        const way = flowPath([
          // A line from a bucket's chip would strike out its label.
          ...(ribbon
            ? layout.routes.get(ribbon)!.points
            : [[right(from), middle(from)] as Point]),
          [to.x, middle(to)],
        ]);
        node.append("path").attr("d", way);
      }
    }
    const sources = move?.chips.at(0)?.sources.map(({ chip }) => chip) ?? [];
    for (const chip of [...sources, ...made]) addRect(node, rectOf(chip), 5);
  };
}
