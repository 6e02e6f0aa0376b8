import type { Selection } from "../../trace/selection";
import { middle, right, type Rect } from "../geometry";
import { addRect, addText, type Svg } from "../svg";
import type { Animation } from "./animation";
import type { Backlog } from "./backlog";
import type { Controls } from "./controls";
import { addChip, fillChip } from "./draw-chips";
import { drawSizes } from "./draw-sizes";
import type { Nodes } from "./highlight";
import type { Layout, Part } from "./layout";
import {
  BOX_HEADER,
  BOX_PADDING,
  executorLabel,
  GROUP_GAP,
  groupHeight,
  moreLabel,
  NOTE_ROW,
  moreRow,
  SIZES_HEIGHT,
  sizesOf,
} from "./measure";
import {
  hasFailed,
  type Box,
  type Chip,
  type Column,
  type Group,
} from "./model";
import { isLostAt, noteTime, phaseAt } from "./phases";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

/** Draws partitions, with their elements and notes. */
export class BoxDrawing {
  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly animation: Animation,
    private readonly backlog: Backlog,
    private readonly controls: Controls,
    private readonly nodes: Nodes,
    private readonly onPoint: (chip?: Chip) => void,
  ) {}

  private rect(part: Part): Rect {
    return this.layout.rects.get(part)!;
  }

  draw(parent: Svg, box: Box, column: Column, spans: Span[]): Svg {
    const { schedule } = this.scene;
    const rect = this.rect(box);
    const node = parent
      .append("g")
      .attr("class", box.task ? "box" : "box rest")
      .classed("failed", hasFailed(box))
      .classed("repeat", box.isRepeat === true)
      .attr("data-task", box.task?.id ?? null)
      .attr("data-storage", box.storage ?? null);
    this.animation.track(node, spans);
    if (box.lostTo || box.missingSince)
      this.animation.toggle(node, "lost", (time) =>
        isLostAt(schedule, box, time),
      );
    this.nodes.set(box, node);
    const handle = node.append("g").attr("class", "handle");
    const selection = this.selectionOf(box, column);
    if (selection)
      this.controls.pick(selection, {
        node: handle,
        rect: { ...rect, height: BOX_HEADER },
        name: `${box.label} of ${column.title}`,
        home: column.key,
      });
    addRect(handle, rect, 8, "frame");
    addText(
      handle,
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
      for (const chip of group.chips) this.chip(node, chip, column);
      if (group.label)
        addText(
          node,
          `→${group.label}`,
          right(rect) - 5,
          middle(area),
          "bucket-label at-end",
        );
      const more = moreLabel(group, column);
      if (more) this.more(node, more, group, box, column, spans);
      const height = groupHeight(group, this.layout.density);
      y += height + (height > 0 && group !== box.groups.at(-1) ? GROUP_GAP : 0);
    }
    const sizes = sizesOf(box);
    if (sizes) {
      const chart = {
        x: rect.x + BOX_PADDING + 2,
        y,
        width: rect.width - 2 * BOX_PADDING - 4,
        height: SIZES_HEIGHT - 6,
      };
      this.showOnceOver(drawSizes(node, sizes, chart), spans);
      y += SIZES_HEIGHT;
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
      this.animation.toggle(text, "absent", (time) => time < from);
    });
    return node;
  }

  /** A box for folded partitions leads to the first of them. */
  private selectionOf(
    box: Box,
    { rdd, shuffle }: Column,
  ): Selection | undefined {
    const first = box.index ?? box.folded?.at(0)?.index;
    if (first === undefined) return undefined;
    if (!shuffle)
      return { kind: "partition", rdd, partition: first, task: box.task?.id };
    return {
      kind: "blocks",
      job: this.scene.flow.job.id,
      shuffle: shuffle.id,
      maps: [first, box.folded?.at(-1)!.index ?? first],
      reducers: [0, shuffle.partitioner.partitions - 1],
    };
  }

  private showOnceOver(node: Svg, spans: Span[]): void {
    this.animation.toggle(
      node,
      "absent",
      (time) => phaseAt(spans, time) !== "over",
    );
  }

  private more(
    parent: Svg,
    label: string,
    group: Group,
    box: Box,
    column: Column,
    spans: Span[],
  ): void {
    const row = moreRow(this.rect(group));
    const node = parent.append("g").attr("class", "more");
    this.nodes.set(group, node);
    this.showOnceOver(node, spans);
    addRect(node, row, 5);
    addText(node, label, row.x + row.width / 2, middle(row), "centred quiet");
    const { onExpand } = this.controls.handlers;
    if (!onExpand || group.recorded.length === group.chips.length) return;
    node.append("title").text("Show all that were recorded");
    this.controls.add({
      node,
      rect: row,
      name: `${label} in ${box.label}: show all that were recorded`,
      home: column.key,
      act: () => onExpand(column.key),
    });
  }

  private chip(parent: Svg, chip: Chip, column: Column): void {
    const node = addChip(parent, chip, this.scene);
    this.nodes.set(chip, node);
    const listen = this.controls.pickLater(
      { kind: "element", element: chip.element.id },
      {
        node,
        rect: this.rect(chip),
        name: `${chip.element.text.trim() || "Blank text"}, in ${chip.box.label} of ${column.title}${chip.isDropped ? ", then dropped" : ""}`,
        home: column.key,
      },
    );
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
    // A browser lays out a hidden group's contents too, so a hidden chip has none.
    const fill = () => {
      if (shown === 0 || element.hasChildNodes()) return;
      fillChip(node, chip, this.rect(chip), this.layout);
      node.append("title").text(chip.element.text);
      listen?.();
      node
        .on("pointerenter focus", () => this.onPoint(chip))
        .on("pointerleave blur", () => this.onPoint());
    };
    this.animation.add((time) => {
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
      if (opacity === 0) element.replaceChildren();
      else if (!element.hasChildNodes()) this.backlog.add(fill);
    });
  }
}
