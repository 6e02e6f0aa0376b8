import { max, sum } from "d3-array";
import type { Rect, Size } from "../geometry";
import { cells, monoWidth, sansWidth, shorten, wrap } from "../text-fit";
import { counted, formatCount } from "../wording";
import {
  allBoxes,
  isSampled,
  parentsOf,
  type Box,
  type Chip,
  type Column,
  type Group,
  type StageNode,
} from "./model";

// The sizes and labels of the picture's parts, in pixels.

export const CHIP_HEIGHT = 21;
export const ROW = 24;
export const LINE_HEIGHT = 15;
export const CHIP_PADDING = 7;
export const BOX_PADDING = 6;
export const BOX_HEADER = 25;
export const GROUP_GAP = 4;
const COLUMN_HEADER = 43;
export const MARK_HEIGHT = 19;
export const NOTE_ROW = 19;
export const STAGE_HEADER = 34;
export const STAGE_PADDING = 12;
export const MARK_CELLS = 24;
const TITLE_SIZE = 13;
export const SIZES_HEIGHT = 26;
export const LOOP_CARD: Size = { width: 208, height: 200 };
export const SAMPLED = " · sampled";
/** What a lit trail says in place of a column's subtitle. */
export const COLUMN_NOTES = { opaque: "by partition only", dropped: "dropped" };
/** With less room than this for a chip, long fractions are cut. */
const ROOMY_CELLS = 36;
/** Most elements need none of a label's changes, and a layout asks for each many times. */
const AS_IT_IS = /^(?!.*\d{8})[!-~][ -~]*$/;

/** What gives way when the picture is too wide. Type size never does. */
export interface Density {
  chipCells: number;
  /** How many lines a long element may take, where there is height to spare. */
  chipLines?: number;
  columnGap: number;
  shuffleGap: number;
}

/** The lines of a chip's text. */
export function chipLabel(
  { element }: Chip,
  { chipCells, chipLines = 1 }: Density,
): string[] {
  if (element.text.length <= chipCells && AS_IT_IS.test(element.text))
    return [element.text];
  if (element.text.trim() === "") return [`"${shorten(element.text, 4)}"`];
  const whole =
    chipCells < ROOMY_CELLS
      ? element.text.replace(/(\d\.\d{3})\d{5,}…?/g, "$1…")
      : element.text;
  // Indentation alone must not use up the room.
  const text = cells(whole) > chipCells ? whole.replace(/\s+/g, " ") : whole;
  // A pair's value is often its point, so its end is kept.
  const tail = element.key === undefined || text.endsWith("…") ? 0 : 5;
  // Without a left-to-right mark, a Hebrew or Arabic key would swap places with its number.
  const ordered = text.replace(/[\u0590-\u08ff](?=,)/g, "$&\u200e");
  return wrap(ordered, chipCells, chipLines, tail);
}

export function chipSize(chip: Chip, density: Density): Size {
  const lines = chipLabel(chip, density);
  return {
    width: max(lines, (line) => monoWidth(line))! + 2 * CHIP_PADDING,
    height: CHIP_HEIGHT + (lines.length - 1) * LINE_HEIGHT,
  };
}

/** From the top of one chip to the top of the next. */
export const chipPitch = (chip: Chip, density: Density): number =>
  density.chipLines ? chipSize(chip, density).height + ROW - CHIP_HEIGHT : ROW;

/** The row that stands for a group's elements without chips. */
export function moreLabel(
  { count, chips }: Group,
  column: Column,
): string | undefined {
  if (count === chips.length) return undefined;
  if (chips.length > 0) return `+${formatCount(count - chips.length)} more`;
  return counted(count, column.kind === "buckets" ? "record" : "element");
}

export const moreRow = (area: Rect): Rect => ({
  ...area,
  y: area.y + area.height - CHIP_HEIGHT,
  height: CHIP_HEIGHT,
});

/** For the chart in a box of folded partitions, if any of them has elements. */
export function sizesOf({ folded = [] }: Box): number[] | undefined {
  const sizes = folded.flatMap(({ count }) => count ?? []);
  return sizes.length > 1 && sizes.some(Boolean) ? sizes : undefined;
}

const startsPipeline = (box: Box, column: Column): boolean =>
  box.storage === "read" || parentsOf(column).length === 0;

export const headerHeight = ({ mark }: Column): number =>
  COLUMN_HEADER + (mark ? MARK_HEIGHT + 2 : 0);

/** Storage levels are in capitals, which are wider than the average. */
export const markWidth = (mark: string): number => monoWidth(mark) + 12;

/** Only the first box of a pipeline names the executor: the rest are on the same one. */
export function executorLabel(box: Box, column: Column): string | undefined {
  return box.task && startsPipeline(box, column)
    ? `executor ${box.task.executor}`
    : undefined;
}

export const subtitleOf = (column: Column): string =>
  shorten(column.subtitle, 30, 12);

export function groupHeight({ chips, count }: Group, density: Density): number {
  return (
    sum(chips, (chip) => chipPitch(chip, density)) +
    (chips.length < count ? ROW : 0)
  );
}

export function boxHeight(box: Box, density: Density): number {
  const { groups, notes } = box;
  const rows =
    sum(groups, (group) => groupHeight(group, density)) +
    Math.max(0, groups.length - 1) * GROUP_GAP +
    (sizesOf(box) ? SIZES_HEIGHT : 0) +
    notes.length * NOTE_ROW;
  return BOX_HEADER + rows + BOX_PADDING - (ROW - CHIP_HEIGHT);
}

/** Room at the right of a box of buckets for "→2". */
export function gutterWidth(column: Column): number {
  const labels = column.boxes.flatMap((box) =>
    box.groups.flatMap((group) => group.label ?? []),
  );
  return max(labels, (label) => monoWidth(`→${label}`) + 6) ?? 0;
}

export function columnWidth(column: Column, density: Density): number {
  const gutter = gutterWidth(column);
  const boxWidth = (box: Box) =>
    Math.max(
      sansWidth(`${box.label}  ${executorLabel(box, column) ?? ""}`) + 4,
      ...box.notes.map(({ text }) => sansWidth(text)),
      ...box.groups.map(
        (group) => gutter + sansWidth(moreLabel(group, column) ?? "") + 6,
      ),
      ...box.groups.flatMap((group) =>
        group.chips.map((chip) => gutter + chipSize(chip, density).width),
      ),
    ) +
    2 * BOX_PADDING;
  const heading =
    Math.max(
      monoWidth(column.title, TITLE_SIZE),
      sansWidth(subtitleOf(column)) - 4,
      column.isOpaque ? sansWidth(COLUMN_NOTES.opaque) - 12 : 0,
      column.mark ? markWidth(shorten(column.mark, MARK_CELLS)) - 4 : 0,
    ) + 4;
  return Math.ceil(Math.max(56, heading, ...allBoxes(column).map(boxWidth)));
}

export function stageStatus(
  { record, filesOnly, isSpared, reruns, tasks: attempts }: StageNode,
  phase: "waiting" | "running" | "over",
): string {
  if (record.status === "skipped")
    return isSpared ? "skipped · cached" : "skipped";
  if (record.status === "pending") return "never started";
  if (filesOnly) return "same files";
  const tasks = counted(record.tasks, "task");
  if (phase !== "over") return tasks;
  if (reruns === 0 || record.status !== "done")
    return `${tasks} · ${record.status}`;
  // In a later job, a stage has tasks only for the output that was lost.
  return reruns === attempts.length
    ? `${counted(reruns, "task")} ran again`
    : `${tasks} · ${formatCount(reruns)} ran again`;
}

export const stageTitle = ({ record }: StageNode): string =>
  `Stage ${record.id}`;

export function stageHeadingWidth(stage: StageNode): number {
  return (
    sansWidth(stageTitle(stage), 14) +
    sansWidth(stageStatus(stage, "over")) -
    8 +
    (isSampled(stage) ? sansWidth(SAMPLED) - 4 : 0)
  );
}
