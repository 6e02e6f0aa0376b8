import { middle, right, type Rect } from "../geometry";
import { addRect, addText, asButton, type Svg } from "../svg";
import type { Animation } from "./animation";
import { drawChip } from "./draw-chips";
import type { Layout, Part } from "./layout";
import {
  BOX_HEADER,
  BOX_PADDING,
  CHIP_HEIGHT,
  executorLabel,
  GROUP_GAP,
  groupHeight,
  moreLabel,
  NOTE_ROW,
  ROW,
} from "./measure";
import { hasFailed, type Box, type Chip, type Column } from "./model";
import { isLostAt, noteTime } from "./phases";
import type { Scene } from "./scene";
import type { Span } from "./schedule";

/** Draws partitions, with their elements and notes. */
export class BoxDrawing {
  readonly chips = new Map<Chip, Svg>();

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly animation: Animation,
    private readonly onExpand: (column: string) => void,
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
      .attr("data-storage", box.storage ?? null);
    this.animation.track(node, spans);
    if (box.lostTo || box.missingSince)
      this.animation.toggle(node, "lost", (time) =>
        isLostAt(schedule, box, time),
      );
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
      this.animation.toggle(text, "absent", (time) => time < from);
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
      this.onExpand(expands.key),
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
    });
  }
}
