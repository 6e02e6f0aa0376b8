import { select } from "d3-selection";
import {
  centre,
  flowPath,
  middle,
  right,
  type Point,
  type Rect,
} from "../geometry";
import { addArrowhead, addRect, addText, asButton, type Svg } from "../svg";
import { shorten } from "../text-fit";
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
  MARK_CELLS,
  MARK_HEIGHT,
  markWidth,
  moreLabel,
  NOTE_ROW,
  ROW,
  STAGE_PADDING,
  stageStatus,
  stageTitle,
  subtitleOf,
} from "./measure";
import {
  hasFailed,
  shufflesOf,
  slotsOf,
  type Box,
  type Chip,
  type Column,
  type ShuffleEdge,
  type StageNode,
} from "./model";
import { isLostAt, noteTime, phaseAt, tenure, type Phase } from "./phases";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

/** Shows the picture as it is at a time. It depends on nothing but that time. */
export type ShowAt = (time: number) => void;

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

type Node = { node(): SVGElement | null };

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
    private readonly handlers: Handlers,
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

  /** Keeps `data-phase` in step with the times when a part is at work. */
  private track(
    node: Node,
    spans: Span[],
    onChange?: (phase: Phase) => void,
  ): void {
    const element = node.node()!;
    this.updates.push((time) => {
      const phase = phaseAt(spans, time);
      if (element.dataset.phase === phase) return;
      element.dataset.phase = phase;
      onChange?.(phase);
    });
  }

  private toggle(
    node: Node,
    name: string,
    isOn: (time: number) => boolean,
  ): void {
    const { classList } = node.node()!;
    this.updates.push((time) => classList.toggle(name, isOn(time)));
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
    this.track(node, this.scene.schedule.stages.get(id) ?? [], (phase) =>
      note.text(stageStatus(stage, phase)),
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
      this.track(path, span ? [span] : []);
      const versions = fed.filter(({ slot }) => slot === ribbon.to.slot);
      const { start, end } = tenure(schedule, ribbon.to, versions);
      this.toggle(path, "absent", (time) => time < start || time >= end);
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
        this.toggle(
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
        const spans = box.task
          ? own
            ? [own]
            : []
          : (schedule.stages.get(stage.record.id) ?? []);
        const parts = [this.box(node, box, column, spans)];
        if (box.reader) parts.push(this.narrowEdge(box, box.reader, spans));
        if (slot.length === 1) continue;
        const { start, end } = tenure(schedule, box, slot);
        for (const part of parts)
          this.toggle(part, "absent", (time) => time < start || time >= end);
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
    if (from.isRepeat) this.track(node.attr("class", "repeat"), spans);
    return node;
  }

  private box(parent: Svg, box: Box, column: Column, spans: Span[]): Svg {
    const { schedule } = this.scene;
    const rect = this.rect(box);
    const node = parent
      .append("g")
      .attr("class", box.task ? "box" : "box rest")
      .classed("failed", hasFailed(box))
      .classed("repeat", box.isRepeat === true)
      .attr("data-storage", box.storage ?? null);
    this.track(node, spans);
    if (box.lostTo || box.missingSince)
      this.toggle(node, "lost", (time) => isLostAt(schedule, box, time));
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
    box.notes.forEach((note, row) => {
      const text = addText(
        node,
        note.text,
        rect.x + rect.width / 2,
        y + (row + 0.5) * NOTE_ROW - 1,
        `note centred ${note.tone ?? "quiet"}`,
      );
      const from = noteTime(schedule, note, spans);
      this.toggle(text, "absent", (time) => time < from);
    });
    return node;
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
    asButton(node, "Show all that were recorded", () =>
      this.handlers.onExpand(expands.key),
    );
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
    const { chips, tasks } = this.scene.schedule;
    // Files that are drawn a second time are there once their task has ended.
    const written = chip.box.task && tasks.get(chip.box.task)?.end;
    const span =
      chips.get(chip) ??
      (written ? { start: written - 1e-3, end: written } : undefined);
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
