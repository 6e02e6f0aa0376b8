import { select } from "d3-selection";
import {
  centre,
  flowPath,
  middle,
  right,
  type Point,
  type Rect,
} from "../geometry";
import { addArrowhead, addRect, addText, type Svg } from "../svg";
import { counted } from "../wording";
import { drawChip, drawFlights, drawParcels } from "./draw-chips";
import { highlightOnHover } from "./highlight";
import type { Layout, Part } from "./layout";
import {
  BOX_HEADER,
  BOX_PADDING,
  CHIP_HEIGHT,
  executorLabel,
  GROUP_GAP,
  groupHeight,
  moreLabel,
  ROW,
  STAGE_PADDING,
  stageStatus,
  stageTitle,
  subtitleOf,
} from "./measure";
import {
  allBoxes,
  shufflesOf,
  type Box,
  type Chip,
  type Column,
  type ShuffleEdge,
  type StageNode,
} from "./model";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

/** Shows the picture as it is at a time. It depends on nothing but that time. */
export type ShowAt = (time: number) => void;
export type Phase = "waiting" | "running" | "over";

/** Draws a scene into an empty group. `onExpand` is called when a column is asked for more. */
export function drawFlow(
  root: SVGGElement,
  scene: Scene,
  layout: Layout,
  onExpand: (column: string) => void,
): ShowAt {
  return new FlowDrawing(select(root), scene, layout, onExpand).draw();
}

class FlowDrawing {
  private readonly updates: ShowAt[] = [];
  private readonly chips = new Map<Chip, Svg>();
  private readonly layers: Record<
    "stages" | "edges" | "columns" | "links" | "flights",
    Svg
  >;

  constructor(
    private readonly root: Svg,
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly onExpand: (column: string) => void,
  ) {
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
    this.updates.push(
      drawFlights(this.layers.flights, this.scene, this.layout),
      drawParcels(this.layers.flights, this.scene, this.layout),
    );
    highlightOnHover(this.root, this.layers.links, this.chips, this.layout);
    return (time) => this.updates.forEach((update) => update(time));
  }

  private rect(part: Part): Rect {
    return this.layout.rects.get(part)!;
  }

  /** Keeps `data-phase` in step with a span. What has no span was over before the job began. */
  private track(
    node: Svg<SVGPathElement> | Svg,
    span: Span | undefined,
    onChange?: (phase: Phase) => void,
  ): void {
    const element = node.node()!;
    this.updates.push((time) => {
      const phase =
        !span || time >= span.end
          ? "over"
          : time >= span.start
            ? "running"
            : "waiting";
      if (element.dataset.phase === phase) return;
      element.dataset.phase = phase;
      onChange?.(phase);
    });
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
    this.track(node, this.scene.schedule.stages.get(id), (phase) =>
      note.text(stageStatus(stage, phase)),
    );
  }

  private shuffle(edge: ShuffleEdge): void {
    const node = this.layers.edges.append("g").attr("class", "shuffle");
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
      this.track(path, this.scene.schedule.ribbons.get(ribbon));
    }
    const place = this.layout.tags.get(edge)!;
    const [x] = centre(place);
    const tag = this.layers.columns.append("g").attr("class", "shuffle-tag");
    addRect(tag, { ...place, height: 22 }, 11);
    addText(tag, "wide · shuffle", x, place.y + 11, "centred shuffle-name");
    if (["done", "skipped"].includes(edge.from.record.status)) {
      addText(
        tag,
        counted(edge.records, "record"),
        x,
        place.y + 35,
        "centred shuffle-count",
      );
    }
  }

  private column(column: Column, stage: StageNode): void {
    const { x, y } = this.rect(column);
    const node = this.layers.columns
      .append("g")
      .attr("class", `column ${column.kind}`);
    addText(node, column.title, x + 2, y + 10, "column-title");
    addText(node, subtitleOf(column), x + 2, y + 27, "quiet");
    const { tasks, stages } = this.scene.schedule;
    for (const box of allBoxes(column)) {
      const span = box.task ? tasks.get(box.task) : stages.get(stage.record.id);
      this.box(node, box, column, span);
      if (box.reader) this.narrowEdge(box, box.reader);
    }
  }

  private narrowEdge(from: Box, to: Box): void {
    const [start, end] = [this.rect(from), this.rect(to)];
    const tip: Point = [end.x - 1, end.y + BOX_HEADER / 2];
    const points: Point[] = [
      [right(start), start.y + BOX_HEADER / 2],
      [tip[0] - 6, tip[1]],
    ];
    this.layers.edges
      .append("path")
      .attr("class", "narrow")
      .attr("d", flowPath(points));
    addArrowhead(this.layers.edges, ...tip, "narrow-head");
  }

  private box(
    parent: Svg,
    box: Box,
    column: Column,
    span: Span | undefined,
  ): void {
    const rect = this.rect(box);
    const node = parent
      .append("g")
      .attr("class", box.task ? "box" : "box rest")
      .classed(
        "failed",
        box.notes.some((note) => note.isFailure),
      );
    this.track(node, span);
    addRect(node, rect, 8, "frame");
    addText(
      node,
      box.label,
      rect.x + BOX_PADDING + 2,
      rect.y + 13,
      "box-label",
    );
    const executor = executorLabel(box, column);
    if (executor)
      addText(
        node,
        executor,
        right(rect) - BOX_PADDING - 2,
        rect.y + 13,
        "quiet at-end",
      );

    let y = rect.y + BOX_HEADER;
    for (const group of box.groups) {
      const area = this.rect(group);
      for (const chip of group.chips) this.chip(node, chip);
      if (group.label)
        addText(
          node,
          `→${group.label}`,
          right(rect) - 5,
          middle(area),
          "bucket-label at-end",
        );
      const more = moreLabel(group, column);
      if (more) {
        const row = {
          ...area,
          y: area.y + group.chips.length * ROW,
          height: CHIP_HEIGHT,
        };
        this.more(
          node,
          more,
          row,
          group.recorded.length > group.chips.length ? column : undefined,
        );
      }
      y +=
        groupHeight(group) +
        (groupHeight(group) > 0 && group !== box.groups.at(-1) ? GROUP_GAP : 0);
    }
    box.notes.forEach(({ text, isFailure }, row) => {
      const className = `note centred ${isFailure ? "failure" : "quiet"}`;
      addText(
        node,
        text,
        rect.x + rect.width / 2,
        y + row * ROW + CHIP_HEIGHT / 2,
        className,
      );
    });
  }

  private more(
    parent: Svg,
    label: string,
    row: Rect,
    expands: Column | undefined,
  ): void {
    const node = parent.append("g").attr("class", "more");
    addRect(node, row, 5);
    addText(node, label, row.x + row.width / 2, middle(row), "centred quiet");
    if (!expands) return;
    node
      .attr("role", "button")
      .attr("tabindex", 0)
      .on("click", () => this.onExpand(expands.key))
      .on(
        "keydown",
        (event: KeyboardEvent) =>
          event.key === "Enter" && this.onExpand(expands.key),
      )
      .append("title")
      .text("Show all that were recorded");
  }

  private chip(parent: Svg, chip: Chip): void {
    const node = drawChip(
      parent,
      chip,
      this.rect(chip),
      this.scene,
      this.layout,
    );
    node.append("title").text(chip.element.text);
    this.chips.set(chip, node);
    const span = this.scene.schedule.chips.get(chip);
    const element = node.node()!;
    // With a source, it arrives as a flight and is simply there; without, it fades in.
    const fadeFrom =
      span && (chip.sources.length > 0 ? span.end - 1e-6 : span.start);
    let shown: number | undefined;
    this.updates.push((time) => {
      const opacity =
        !span || time >= span.end
          ? 1
          : Math.max(0, (time - fadeFrom!) / (span.end - fadeFrom!));
      if (chip.isDropped)
        element.classList.toggle("dropped", time >= (span?.end ?? 0) + 0.15);
      if (opacity === shown) return;
      shown = opacity;
      element.style.opacity = opacity === 1 ? "" : String(opacity);
      element.style.display = opacity === 0 ? "none" : "";
    });
  }
}
