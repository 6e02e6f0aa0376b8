import { group } from "d3-array";
import { trailOf, type Trail } from "../../trace/element-trail";
import type { PartitionLoss } from "../../trace/partition-lineage";
import { flowPath, middle, right, type Point, type Rect } from "../geometry";
import { addBadge, type Svg } from "../svg";
import { Animation } from "./animation";
import type { Layout } from "./layout";
import { markLoss } from "./loss-marks";
import { BOX_HEADER, CHIP_HEIGHT, COLUMN_NOTES, moreRow } from "./measure";
import type { Box, Chip, Column, Group } from "./model";
import type { Scene } from "./scene";
import { markTrail, type Spot, type Way } from "./trail-marks";

/** What the selection lights. */
export interface Lighting {
  trail?: Trail;
  loss?: PartitionLoss;
}

/** What was drawn for each part. A column's is its subtitle, and a group's its row of "more". */
export type Nodes = Map<Chip | Group | Box | Column, Svg>;

/** Lights a trail or a partition's lineage. With neither, it lights the trail of the chip pointed at. */
export class Highlighter {
  private pinned: Lighting = {};
  private trail?: Trail;
  private animation = new Animation();
  private undo: (() => void)[] = [];
  private time = 0;

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly layers: Record<"root" | "links" | "flights", Svg>,
    private readonly nodes: Nodes,
  ) {}

  pin(lighting: Lighting): void {
    this.pinned = lighting;
    this.light(lighting);
  }

  point(chip?: Chip): void {
    if (this.pinned.trail || this.pinned.loss) return;
    const element = chip?.element.id;
    this.light(
      element === undefined
        ? {}
        : { trail: trailOf(this.scene.trace, { kind: "element", element }) },
    );
  }

  readonly showAt = (time: number): void => {
    this.time = time;
    this.animation.showAt(time);
    if (this.trail) this.lightFlights();
  };

  private light({ trail, loss }: Lighting): void {
    for (const undo of this.undo.splice(0).reverse()) undo();
    this.layers.links.selectChildren().remove();
    this.animation = new Animation();
    this.trail = trail;
    if (trail) this.lightTrail(trail);
    if (loss) this.lightLoss(loss);
    this.layers.root.classed("highlighting", trail !== undefined);
    this.lightFlights();
    this.showAt(this.time);
  }

  private lightFlights(): void {
    for (const chip of this.layers.flights.selectAll<SVGGElement, unknown>(
      ".chip",
    ))
      chip.classList.toggle(
        "lit",
        this.trail?.elements.has(Number(chip.dataset.element)) === true,
      );
  }

  private lightLoss(loss: PartitionLoss): void {
    for (const [box, role] of markLoss(this.scene.flow, loss)) {
      const node = this.nodes.get(box);
      if (!node) continue;
      this.addClass(box, `would-be-${role}`);
      const rect = this.layout.rects.get(box)!;
      const badge = addBadge(node, role, [right(rect) - 2, rect.y + 1]);
      this.undo.push(() => badge.remove());
    }
  }

  private lightTrail(trail: Trail): void {
    const { trace, flow } = this.scene;
    const { spots, links, bundles, drops } = markTrail(trace, flow, trail);
    const isUnsure = ({ elements }: Spot) =>
      elements.every(({ element }) => trail.byPartition.has(element.id));
    for (const spot of spots) {
      this.addClass(spot.part, "lit");
      if (isUnsure(spot)) this.addClass(spot.part, "unsure");
      if (spot.elements.some(({ element }) => trail.start.has(element.id)))
        this.addClass(spot.part, "start");
    }
    // One path for each target keeps a trail of a thousand links light.
    for (const [to, own] of group(links, (link) => link.to)) {
      const ways = own.filter(({ from }) => this.isSeen(from, to));
      const lines = ways.map((way) => [...this.lead(way), this.entrance(to)]);
      this.draw(
        lines,
        isUnsure(to) || own.every(({ from }) => isUnsure(from)),
        to,
      );
    }
    for (const { column, box, ways, to } of bundles) {
      if (!this.nodes.has(box)) continue;
      const leads = ways.map((way) => this.lead(way));
      const { x } = this.layout.rects.get(box)!;
      const knot: Point = [
        x - Math.min(14, (x - leads[0].at(-1)![0]) / 3),
        (this.entrance(to[0])[1] + this.entrance(to.at(-1)!)[1]) / 2,
      ];
      const lines = [
        ...leads.map((lead) => [...lead, knot]),
        ...to.map((spot) => [knot, this.entrance(spot)]),
      ];
      addBadge(this.draw(lines, true, to[0]), "knot", knot);
      this.note(column, COLUMN_NOTES.opaque);
    }
    for (const { column, box, ...way } of drops) {
      if (!this.nodes.has(box)) continue;
      const lead = this.lead(way);
      const { x, y, height } = this.layout.rects.get(box)!;
      const level = Math.max(lead.at(-1)![1], y + BOX_HEADER + CHIP_HEIGHT / 2);
      const end: Point = [x - 2, Math.min(level, y + height - 12)];
      const lines = [[...lead, end]];
      const when = way.ribbon
        ? { ...way.from, box, part: way.from.group }
        : way.from;
      addBadge(this.draw(lines, isUnsure(way.from), when), "dropped", end);
      this.note(column, COLUMN_NOTES.dropped);
    }
  }

  /** What lies wholly inside a folded loop is not drawn. */
  private isSeen(...spots: Spot[]): boolean {
    return spots.some(({ box }) => this.nodes.has(box));
  }

  private rectOf({ part }: Spot): Rect {
    const rect = this.layout.rects.get(part)!;
    return "element" in part || !this.nodes.has(part) ? rect : moreRow(rect);
  }

  private entrance(spot: Spot): Point {
    const rect = this.rectOf(spot);
    return [rect.x, middle(rect)];
  }

  /** From a spot, and along its ribbon if it has one. */
  private lead({ from, ribbon }: Way): Point[] {
    const rect = this.rectOf(from);
    const exit: Point = [right(rect), middle(rect)];
    if (!ribbon) return [exit];
    // It leaves a bucket at the box's edge, so as not to strike the bucket's label out.
    const [start, ...rest] = this.layout.routes.get(ribbon)!.points;
    return [[start[0], exit[1]], ...rest.slice(0, -1)];
  }

  /** Lines that show from when a spot's elements start to arrive until its box is replaced. */
  private draw(
    lines: Point[][],
    isUnsure: boolean,
    { part, box, column }: Spot,
  ): Svg {
    const { schedule, flow } = this.scene;
    const node = this.layers.links.append("g");
    node
      .append("path")
      .attr("class", isUnsure ? "link unsure" : "link")
      .attr("d", lines.map(flowPath).join(""));
    const { record } = flow.stages.find(({ columns }) =>
      columns.includes(column),
    )!;
    const work = box.task
      ? schedule.tasks.get(box.task)
      : schedule.stages.get(record.id)?.at(-1);
    const start =
      ("element" in part ? schedule.chips.get(part)?.start : undefined) ??
      work?.end ??
      -Infinity;
    const replaced = box.later?.task && schedule.tasks.get(box.later.task);
    const end = replaced?.start ?? Infinity;
    this.animation.toggle(
      node,
      "absent",
      (time) => time < start || time >= end,
    );
    return node;
  }

  private addClass(part: Chip | Group | Box | Column, name: string): void {
    const node = this.nodes.get(part)?.classed(name, true);
    this.undo.push(() => node?.classed(name, false));
  }

  /** Says something in place of a column's subtitle. */
  private note(column: Column, text: string): void {
    const node = this.nodes.get(column)!.select("text");
    const before = node.text();
    node.text(text);
    this.undo.push(() => node.text(before));
    this.addClass(column, "trail-note");
  }
}
