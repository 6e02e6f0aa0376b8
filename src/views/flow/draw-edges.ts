import { centre, flowPath, right, type Point } from "../geometry";
import { addArrowhead, addRect, addText, type Svg } from "../svg";
import { counted } from "../wording";
import type { Animation } from "./animation";
import type { Controls } from "./controls";
import type { Layout } from "./layout";
import { BOX_HEADER } from "./measure";
import type { Box, Column, ShuffleEdge } from "./model";
import { isLostAt, tenure } from "./phases";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

/** Draws dependencies: a shuffle's ribbons and label, and narrow arrows. */
export class EdgeDrawing {
  /** All of a column's arrows are one dependency. */
  private readonly arrows = new Map<Column, Svg>();

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly animation: Animation,
    private readonly controls: Controls,
    private readonly layer: Svg,
  ) {}

  shuffle(edge: ShuffleEdge): void {
    const whole = this.layer.append("g").attr("class", "shuffle");
    const node = whole.append("g");
    const { schedule } = this.scene;
    const fed = [...new Set(edge.ribbons.map(({ to }) => to))];
    const writers = new Map(
      edge.from.columns
        .at(-1)!
        .boxes.flatMap((box) =>
          box.groups.map((group) => [group, box] as const),
        ),
    );
    for (const ribbon of edge.ribbons) {
      const { points, thickness } = this.layout.routes.get(ribbon)!;
      const path = node
        .append("path")
        .attr("class", "ribbon")
        .attr("d", flowPath(points))
        .attr("stroke-width", thickness);
      path
        .append("title")
        .text(`${counted(ribbon.records, "record")} to ${ribbon.to.label}`);
      const span = schedule.ribbons.get(ribbon);
      this.animation.track(path, span ? [span] : []);
      const versions = fed.filter(({ slot }) => slot === ribbon.to.slot);
      const { start, end } = tenure(schedule, ribbon.to, versions);
      this.animation.toggle(
        path,
        "absent",
        (time) => time < start || time >= end,
      );
      const writer = writers.get(ribbon.from);
      const slot = edge.from.columns
        .at(-1)!
        .boxes.filter((box) => box.slot === writer?.slot);
      if (slot.some(({ lostTo }) => lostTo)) {
        const isGone = (time: number) =>
          isLostAt(
            schedule,
            slot.find((box) => time < tenure(schedule, box, slot).end)!,
            time,
          );
        this.animation.toggle(
          path,
          "lost",
          (time) => time < (span?.start ?? 0) && isGone(time),
        );
      }
    }
    const place = this.layout.tags.get(edge)!;
    const [x] = centre(place);
    const tag = whole.append("g").attr("class", "shuffle-tag");
    addRect(tag, { ...place, height: 22 }, 11);
    addText(tag, "wide · shuffle", x, place.y + 11, "centred shuffle-name");
    if (["done", "skipped"].includes(edge.from.record.status)) {
      addText(
        tag,
        edge.from.isSpared ? "not read" : counted(edge.records, "record"),
        x,
        place.y + 35,
        "centred shuffle-count",
      );
    }
    const selection = { kind: "dependency", ...edge.readThrough } as const;
    this.controls.alsoPick(selection, node);
    this.controls.pick(selection, {
      node: tag,
      rect: { ...place, height: 22 },
      isAside: true,
      name: `The shuffle out of stage ${edge.from.record.id}`,
      home: edge.from.columns.at(-1)!.key,
    });
  }

  narrow(column: Column, from: Box, spans: Span[]): Svg {
    const { rects } = this.layout;
    const [start, end] = [rects.get(from)!, rects.get(from.reader!)!];
    const tip: Point = [end.x - 1, end.y + BOX_HEADER / 2];
    const tail: Point = [right(start), start.y + BOX_HEADER / 2];
    if (!this.arrows.has(column)) {
      const node = this.layer.append("g").attr("class", "arrows");
      this.arrows.set(column, node);
      this.controls.pick(
        { kind: "dependency", ...column.readThrough! },
        {
          node,
          rect: {
            x: tail[0],
            y: tail[1] - 6,
            width: tip[0] - tail[0],
            height: 12,
          },
          isAside: true,
          name: `The arrow out of ${column.title}`,
          home: column.key,
        },
      );
    }
    const node = this.arrows.get(column)!.append("g");
    const path = flowPath([tail, [tip[0] - 6, tip[1]]]);
    node
      .append("path")
      .attr("class", "reach")
      .attr("d", flowPath([tail, tip]));
    node.append("path").attr("class", "narrow").attr("d", path);
    addArrowhead(node, ...tip, "narrow-head");
    if (from.isRepeat)
      this.animation.track(node.attr("class", "repeat"), spans);
    return node;
  }
}
