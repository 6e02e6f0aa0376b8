import { max, sort, sum } from "d3-array";
import type { Rect, Size } from "../geometry";
import type { Part } from "./layout";
import type { Loop } from "./loops";
import {
  BOX_HEADER,
  BOX_PADDING,
  boxHeight,
  CHIP_HEIGHT,
  chipPitch,
  columnWidth,
  GROUP_GAP,
  groupHeight,
  gutterWidth,
  headerHeight,
  LOOP_CARD,
  ROW,
  STAGE_HEADER,
  STAGE_PADDING,
  stageHeadingWidth,
  type Density,
} from "./measure";
import {
  allBoxes,
  isShuffle,
  parentsOf,
  shufflesOf,
  slotsOf,
  type Box,
  type Column,
  type ShuffleEdge,
  type StageNode,
} from "./model";

const BOX_GAP = 10;
const BRANCH_GAP = 14;
const BAND_HEIGHT = 44;
/** How far a short part is stretched to line up with the taller one that feeds it. */
const STRETCH = 1.9;

/** A part of the tree, measured and ready to be placed by its right edge. The first screen ends at `fold`. */
interface Block extends Size {
  place(right: number, top: number, height: number, fold: number): void;
}

/** `own` with `inputs` stacked to its left, centred on each other. */
function fedBy(own: Block, inputs: Block[], gap: number): Block {
  if (inputs.length === 0) return own;
  const stacked =
    sum(inputs, (input) => input.height) + BRANCH_GAP * (inputs.length - 1);
  return {
    width: own.width + gap + max(inputs, (input) => input.width)!,
    height: Math.max(own.height, stacked),
    place(right, top, height, fold) {
      // What can be on the first screen is, so that following it scrolls no heading away.
      const span = (natural: number) =>
        Math.max(natural, Math.min(height, fold - top));
      const fill = (natural: number) =>
        span(natural) <= natural * STRETCH ? span(natural) : natural * 1.25;
      const start = (natural: number) =>
        top + (span(natural) - fill(natural)) / 2;
      own.place(right, start(own.height), fill(own.height), fold);
      const scale = fill(stacked) / stacked;
      let y = start(stacked);
      for (const input of inputs) {
        input.place(right - own.width - gap, y, input.height * scale, fold);
        y += (input.height + BRANCH_GAP) * scale;
      }
    },
  };
}

/** Measures and places the tree of a flow at one density. */
export class Arranger {
  constructor(
    private readonly density: Density,
    private readonly rects: Map<Part, Rect>,
    private readonly loops: Loop[],
  ) {}

  stageTree(stage: StageNode): Block {
    const loop = this.loops.find(({ stages }) => stages.has(stage));
    if (loop)
      return fedBy(
        this.card(loop),
        [this.stageTree(loop.entry.from)],
        this.density.shuffleGap,
      );
    const inside = this.columnTree(stage.columns.at(-1)!);
    const innerWidth = Math.max(inside.width, stageHeadingWidth(stage));
    const [width, chrome] = [
      innerWidth + 2 * STAGE_PADDING,
      STAGE_HEADER + STAGE_PADDING,
    ];
    const own: Block = {
      width,
      height: inside.height + chrome,
      place: (right, top, height, fold) => {
        this.rects.set(stage, { x: right - width, y: top, width, height });
        const inset = STAGE_PADDING + (innerWidth - inside.width) / 2;
        inside.place(right - inset, top + STAGE_HEADER, height - chrome, fold);
      },
    };
    const feeders = shufflesOf(stage).map((edge) => this.stageTree(edge.from));
    return fedBy(own, feeders, this.density.shuffleGap);
  }

  /** Each part of a folded stage is a strip across the card, where ribbons and links can end. */
  private card({ stages }: Loop): Block {
    const strip = (rect: Rect, place: number, count: number): Rect => ({
      ...rect,
      y: rect.y + (rect.height * place) / count,
      height: rect.height / count,
    });
    return {
      ...LOOP_CARD,
      place: (right, y, height) => {
        const card = { ...LOOP_CARD, x: right - LOOP_CARD.width, y, height };
        const body = {
          ...card,
          y: y + STAGE_HEADER,
          height: height - 2 * STAGE_HEADER,
        };
        for (const stage of stages) {
          this.rects.set(stage, card);
          for (const column of stage.columns) {
            this.rects.set(column, card);
            const rows = slotsOf(column).length;
            for (const box of allBoxes(column)) {
              this.rects.set(box, strip(body, box.slot, rows));
              box.groups.forEach((group, place, { length }) => {
                const rect = strip(this.rects.get(box)!, place, length);
                for (const part of [group, ...group.chips])
                  this.rects.set(part, rect);
              });
            }
          }
        }
      },
    };
  }

  private columnTree(last: Column): Block {
    const chain = [last];
    while (continuesChain(chain[0])) chain.unshift(parentsOf(chain[0])[0]);
    const { inputs } = chain[0];
    const branches = inputs.every(isShuffle)
      ? []
      : // A cache is a side input, so the way from the stage before stays at the top.
        sort(inputs, isCacheRead).map((input) =>
          isShuffle(input) ? this.band(input) : this.columnTree(input),
        );
    // Arrows that climb past several branches need width to be told apart.
    const { columnGap } = this.density;
    const climb = sum(branches.slice(1), (branch) => branch.height);
    const gap = columnGap + Math.max(24, Math.min(climb / 3, columnGap * 3));
    return fedBy(this.chain(chain), branches, gap);
  }

  private band(edge: ShuffleEdge): Block {
    return {
      width: 0,
      height: BAND_HEIGHT,
      place: (right, top, height) =>
        this.rects.set(edge, { x: right, y: top, width: 0, height }),
    };
  }

  /** Columns whose boxes line up in rows, one row for each partition. */
  private chain(columns: Column[]): Block {
    const { columnGap } = this.density;
    const widths = columns.map((column) => columnWidth(column, this.density));
    const slots = columns.map(slotsOf);
    const rows = slots[0].map((_, row) =>
      max(
        slots.flatMap((own) => own[row]),
        (box) => boxHeight(box, this.density),
      )!,
    );
    const header = max(columns, headerHeight)!;
    const width = sum(widths) + columnGap * (columns.length - 1);
    const natural = header + sum(rows) + BOX_GAP * Math.max(0, rows.length - 1);
    return {
      width,
      height: natural,
      place: (right, top, height) => {
        // Spare height goes half into the boxes, and half between them.
        const spare = height - natural;
        const growth = rows.length === 1 ? spare : spare / 2 / rows.length;
        const gap = BOX_GAP + spare / 2 / Math.max(1, rows.length - 1);
        let x = right - width;
        columns.forEach((column, index) => {
          this.rects.set(column, { x, y: top, width: widths[index], height });
          let y = top + header;
          slots[index].forEach((boxes, row) => {
            for (const box of boxes)
              this.placeBox(
                box,
                { x, y, width: widths[index], height: rows[row] + growth },
                gutterWidth(column),
              );
            y += rows[row] + growth + gap;
          });
          x += widths[index] + columnGap;
        });
      },
    };
  }

  private placeBox(box: Box, rect: Rect, gutter: number): void {
    this.rects.set(box, rect);
    const x = rect.x + BOX_PADDING;
    const width = rect.width - 2 * BOX_PADDING - (box.task ? gutter : 0);
    let y = rect.y + BOX_HEADER;
    for (const group of box.groups) {
      this.rects.set(group, {
        x,
        y,
        width,
        height: Math.max(
          0,
          groupHeight(group, this.density) - (ROW - CHIP_HEIGHT),
        ),
      });
      let top = y;
      for (const chip of group.chips) {
        const pitch = chipPitch(chip, this.density);
        this.rects.set(chip, {
          x,
          y: top,
          width,
          height: pitch - (ROW - CHIP_HEIGHT),
        });
        top += pitch;
      }
      y += groupHeight(group, this.density) + GROUP_GAP;
    }
  }
}

/** A column that only reads stored blocks, and has nothing drawn before it. */
function isCacheRead(input: Column | ShuffleEdge): boolean {
  return (
    !isShuffle(input) &&
    input.inputs.length === 0 &&
    input.boxes.some(({ storage }) => storage === "read")
  );
}

/** Whether a column's only input is a parent whose boxes feed its own, one to one and in order. */
function continuesChain(column: Column): boolean {
  const [parent] = parentsOf(column);
  if (!parent || column.inputs.length > 1) return false;
  return (
    parent.boxes.at(-1)?.slot === column.boxes.at(-1)?.slot &&
    !parent.rest === !column.rest &&
    parent.boxes.every(
      ({ task, reader, slot }) => !task || reader?.slot === slot,
    )
  );
}
