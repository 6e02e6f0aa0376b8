import { select } from "d3-selection";
import type { Selection } from "../../trace/selection";
import { right, type Rect } from "../geometry";
import { addRect, addText, type Svg } from "../svg";
import { sansWidth, shorten } from "../text-fit";
import { Animation, type ShowAt } from "./animation";
import { Backlog } from "./backlog";
import { Controls, type Handlers } from "./controls";
import { BoxDrawing } from "./draw-boxes";
import { drawFlights, drawParcels } from "./draw-chips";
import { EdgeDrawing } from "./draw-edges";
import { drawLoop, loopName } from "./draw-loop";
import { drawMove } from "./draw-move";
import { Highlighter, type Lighting, type Nodes } from "./highlight";
import type { Layout, Part } from "./layout";
import type { Loop } from "./loops";
import {
  MARK_CELLS,
  MARK_HEIGHT,
  markWidth,
  SAMPLED,
  STAGE_PADDING,
  stageHeadingWidth,
  stageStatus,
  stageTitle,
  subtitleOf,
} from "./measure";
import {
  isSampled,
  shufflesOf,
  slotsOf,
  type Column,
  type StageNode,
} from "./model";
import { tenure } from "./phases";
import type { Scene } from "./scene";

/** Calling it shows a time. */
export interface FlowPicture extends ShowAt {
  /** Marks what is selected, and lights what follows from that. */
  light(selection: Selection | undefined, lighting: Lighting): void;
  /** Keeps each stage's name in sight, in a view that starts at `left`. */
  panTo(left: number): void;
  /** Gives the focus back to where it was in the last drawing in this group. */
  focus(): void;
  /** Drops the chips that were still to be drawn. */
  cancel(): void;
}

/** Draws a scene into an empty group. With `chipsPerFrame`, a jump in time may take several frames to show. */
export function drawFlow(
  root: SVGGElement,
  scene: Scene,
  layout: Layout,
  handlers: Handlers = {},
  chipsPerFrame = Infinity,
): FlowPicture {
  const backlog = new Backlog(chipsPerFrame);
  return new FlowDrawing(root, scene, layout, handlers, backlog).draw();
}

class FlowDrawing {
  private readonly animation = new Animation();
  private readonly nodes: Nodes = new Map();
  private readonly headings = new Map<StageNode, Svg>();
  private readonly controls: Controls;
  private readonly boxes: BoxDrawing;
  private readonly edges: EdgeDrawing;
  private readonly highlighter: Highlighter;
  private readonly layers: Record<
    "root" | "stages" | "edges" | "columns" | "links" | "moves" | "flights",
    Svg
  >;

  constructor(
    root: SVGGElement,
    private readonly scene: Scene,
    private readonly layout: Layout,
    handlers: Handlers,
    private readonly backlog: Backlog,
  ) {
    const layer = () => select(root).append("g");
    this.layers = {
      root: select(root),
      stages: layer(),
      edges: layer(),
      columns: layer(),
      links: layer().attr("class", "links"),
      moves: layer(),
      flights: layer().attr("aria-hidden", true),
    };
    const { animation, nodes, layers } = this;
    this.controls = new Controls(root, handlers);
    this.highlighter = new Highlighter(scene, layout, layers, nodes);
    this.edges = new EdgeDrawing(
      scene,
      layout,
      animation,
      this.controls,
      layers.edges,
    );
    this.boxes = new BoxDrawing(
      scene,
      layout,
      animation,
      backlog,
      this.controls,
      nodes,
      (chip) => this.highlighter.point(chip),
    );
  }

  draw(): FlowPicture {
    const { scene, layout, animation, controls, highlighter } = this;
    for (const stage of scene.flow.stages) {
      for (const edge of shufflesOf(stage))
        if (layout.tags.has(edge)) this.edges.shuffle(edge);
      const loop = layout.loops.find(({ rounds }) => rounds[0][0] === stage);
      if (loop) this.loop(loop);
      if (layout.folded.has(stage)) continue;
      this.stage(stage);
      for (const column of stage.columns) this.column(column, stage);
    }
    animation.add(
      this.backlog.work,
      drawMove(this.layers.moves, scene, layout),
      drawFlights(this.layers.flights, scene, layout),
      drawParcels(this.layers.flights, scene, layout),
      highlighter.showAt,
      controls.settle,
    );
    return Object.assign(animation.showAt, {
      light(selection: Selection | undefined, lighting: Lighting) {
        controls.mark(selection);
        highlighter.pin(lighting);
      },
      panTo: (left: number) => this.panTo(left),
      focus: () => controls.focus(),
      cancel: () => this.backlog.cancel(),
    });
  }

  private panTo(left: number): void {
    for (const [stage, heading] of this.headings) {
      const { x, width } = this.rect(stage);
      const inner = width - 2 * STAGE_PADDING;
      const shift = Math.max(
        0,
        Math.min(left - x, inner - sansWidth(stageTitle(stage), 14)),
      );
      heading.classed(
        "cramped",
        shift > 0 && shift + stageHeadingWidth(stage) > inner + 6,
      );
      heading.attr("transform", shift > 0 ? `translate(${shift})` : null);
    }
  }

  private loop(loop: Loop): void {
    const rect = this.rect(loop.rounds[0][0]);
    const { schedule } = this.scene;
    const card = drawLoop(
      this.layers.stages,
      loop,
      rect,
      schedule,
      this.animation,
    );
    const { onUnfold } = this.controls.handlers;
    if (!onUnfold) return;
    const node = card.append("g").attr("class", "unfold");
    const button = {
      x: right(rect) - 72,
      y: rect.y + 7,
      width: 62,
      height: 23,
    };
    addRect(node, button, 7);
    addText(
      node,
      "Unfold",
      button.x + button.width / 2,
      rect.y + 18,
      "centred",
    );
    this.controls.add({
      node,
      rect: button,
      name: `Unfold ${loopName(loop)}`,
      home: `stage ${loop.rounds[0][0].record.id}`,
      act: onUnfold,
    });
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
    const name = node.append("g").attr("class", "stage-heading");
    this.headings.set(stage, name);
    const area = {
      x: rect.x + 7,
      y: rect.y + 6,
      width: Math.min(stageHeadingWidth(stage) + 26, rect.width - 8),
      height: 24,
    };
    addRect(name, area, 6);
    this.controls.pick(
      { kind: "stage", stage: id },
      {
        node: name,
        rect: area,
        name: `${stageTitle(stage)}, ${stageStatus(stage, "over")}`,
        home: `stage ${id}`,
      },
    );
    const heading = addText(name, "", rect.x + STAGE_PADDING + 2, rect.y + 18);
    heading
      .append("tspan")
      .attr("class", "stage-title")
      .text(stageTitle(stage));
    const note = heading
      .append("tspan")
      .attr("class", "stage-status")
      .attr("dx", 8);
    if (isSampled(stage))
      heading.append("tspan").attr("class", "sampled").text(SAMPLED);
    this.animation.track(
      node,
      this.scene.schedule.stages.get(id) ?? [],
      (phase) => note.text(stageStatus(stage, phase)),
    );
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
    const area = { x: x - 3, y: y - 1, width: width + 6, height: 38 };
    addRect(heading, area, 6);
    addText(heading, column.title, x + 2, y + 10, "column-title");
    const subtitle = heading.append("g");
    addText(subtitle, subtitleOf(column), x + 2, y + 27, "quiet");
    this.nodes.set(column, subtitle);
    heading.append("title").text(`${column.title}: ${column.subtitle}`);
    const { onSelect } = this.controls.handlers;
    if (onSelect)
      this.controls.add({
        node: heading,
        rect: area,
        name: `${column.title}: what its closure carries`,
        home: column.key,
        act: () => onSelect(column),
      });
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
        if (box.reader) parts.push(this.edges.narrow(column, box, spans));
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
}
