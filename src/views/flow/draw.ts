import { select } from "d3-selection";
import { centre, flowPath, right, type Point, type Rect } from "../geometry";
import { addArrowhead, addRect, addText, asButton, type Svg } from "../svg";
import { shorten } from "../text-fit";
import { counted } from "../wording";
import { Animation, type ShowAt } from "./animation";
import { BoxDrawing } from "./draw-boxes";
import { drawFlights, drawParcels } from "./draw-chips";
import { highlightOnHover } from "./highlight";
import type { Layout, Part } from "./layout";
import {
  BOX_HEADER,
  MARK_CELLS,
  MARK_HEIGHT,
  markWidth,
  STAGE_PADDING,
  stageStatus,
  stageTitle,
  subtitleOf,
} from "./measure";
import {
  shufflesOf,
  slotsOf,
  type Box,
  type Column,
  type ShuffleEdge,
  type StageNode,
} from "./model";
import { isLostAt, tenure } from "./phases";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

export interface Handlers {
  /** A column is asked for more of its elements. */
  onExpand(column: string): void;
  onSelect(column: Column): void;
}

/** Draws a scene into an empty group. */
export function drawFlow(
  root: SVGGElement,
  scene: Scene,
  layout: Layout,
  handlers: Handlers,
): ShowAt {
  return new FlowDrawing(select(root), scene, layout, handlers).draw();
}

class FlowDrawing {
  private readonly animation = new Animation();
  private readonly boxes: BoxDrawing;
  private readonly layers: Record<
    "stages" | "edges" | "columns" | "links" | "flights",
    Svg
  >;

  constructor(
    private readonly root: Svg,
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly handlers: Handlers,
  ) {
    this.boxes = new BoxDrawing(
      scene,
      layout,
      this.animation,
      handlers.onExpand,
    );
    const layer = () => root.append("g");
    this.layers = {
      stages: layer(),
      edges: layer(),
      columns: layer(),
      links: layer(),
      flights: layer(),
    };
  }

  draw(): ShowAt {
    for (const stage of this.scene.flow.stages) {
      this.stage(stage);
      for (const edge of shufflesOf(stage)) this.shuffle(edge);
      for (const column of stage.columns) this.column(column, stage);
    }
    this.animation.add(
      drawFlights(this.layers.flights, this.scene, this.layout),
      drawParcels(this.layers.flights, this.scene, this.layout),
    );
    highlightOnHover(
      this.root,
      this.layers.links,
      this.boxes.chips,
      this.layout,
    );
    return this.animation.showAt;
  }

  private rect(part: Part): Rect {
    return this.layout.rects.get(part)!;
  }

  private stage(stage: StageNode): void {
    const rect = this.rect(stage);
    const { status, id } = stage.record;
    const node = this.layers.stages
      .append("g")
      .attr("class", `stage ${status}`)
      .classed("files-only", stage.filesOnly);
    addRect(node, rect, 12);
    const heading = addText(node, "", rect.x + STAGE_PADDING + 2, rect.y + 18);
    heading
      .append("tspan")
      .attr("class", "stage-title")
      .text(stageTitle(stage));
    const note = heading
      .append("tspan")
      .attr("class", "stage-status")
      .attr("dx", 8);
    this.animation.track(
      node,
      this.scene.schedule.stages.get(id) ?? [],
      (phase) => note.text(stageStatus(stage, phase)),
    );
  }

  private shuffle(edge: ShuffleEdge): void {
    const node = this.layers.edges.append("g").attr("class", "shuffle");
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
    const tag = this.layers.columns.append("g").attr("class", "shuffle-tag");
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
  }

  private column(column: Column, stage: StageNode): void {
    const { x, y, width } = this.rect(column);
    const node = this.layers.columns
      .append("g")
      .attr("class", `column ${column.kind}`);
    const heading = node
      .append("g")
      .attr("class", "heading")
      .attr("data-call", column.call.id);
    addRect(heading, { x: x - 3, y: y - 1, width: width + 6, height: 38 }, 6);
    addText(heading, column.title, x + 2, y + 10, "column-title");
    addText(heading, subtitleOf(column), x + 2, y + 27, "quiet");
    asButton(heading, `${column.title}: what its closure carries`, () =>
      this.handlers.onSelect(column),
    );
    if (column.mark) {
      const text = shorten(column.mark, MARK_CELLS);
      const mark = node.append("g").attr("class", "mark");
      addRect(
        mark,
        { x, y: y + 39, width: markWidth(text), height: MARK_HEIGHT },
        5,
      );
      addText(mark, text, x + 6, y + 39 + MARK_HEIGHT / 2);
    }

    const { schedule } = this.scene;
    for (const slot of slotsOf(column)) {
      for (const box of slot) {
        const own = box.task && schedule.tasks.get(box.task);
        const whole =
          box === column.rest
            ? schedule.stages.get(stage.record.id)
            : undefined;
        const spans = own ? [own] : (whole ?? []);
        const parts = [this.boxes.draw(node, box, column, spans)];
        if (box.reader) parts.push(this.narrowEdge(box, box.reader, spans));
        if (slot.length === 1) continue;
        const { start, end } = tenure(schedule, box, slot);
        for (const part of parts)
          this.animation.toggle(
            part,
            "absent",
            (time) => time < start || time >= end,
          );
      }
    }
  }

  private narrowEdge(from: Box, to: Box, spans: Span[]): Svg {
    const [start, end] = [this.rect(from), this.rect(to)];
    const tip: Point = [end.x - 1, end.y + BOX_HEADER / 2];
    const points: Point[] = [
      [right(start), start.y + BOX_HEADER / 2],
      [tip[0] - 6, tip[1]],
    ];
    const node = this.layers.edges.append("g");
    node.append("path").attr("class", "narrow").attr("d", flowPath(points));
    addArrowhead(node, ...tip, "narrow-head");
    if (from.isRepeat)
      this.animation.track(node.attr("class", "repeat"), spans);
    return node;
  }
}
