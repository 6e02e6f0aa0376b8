import { easeSinInOut } from "d3-ease";
import { select } from "d3-selection";
import { alongFlow, centre, middle, type Point, type Rect } from "../geometry";
import { addRect, addText, type Svg } from "../svg";
import { isCountable } from "../text-fit";
import type { ShowAt } from "./animation";
import type { Layout } from "./layout";
import {
  CHIP_HEIGHT,
  CHIP_PADDING,
  chipLabel,
  chipSize,
  LINE_HEIGHT,
} from "./measure";
import { allBoxes, type Chip, type Source } from "./model";
import type { Scene } from "./scene";
import type { Flight } from "./schedule";

/** An empty group, for `fillChip`. */
export function addChip(parent: Svg, chip: Chip, { colours }: Scene): Svg {
  const { id, key } = chip.element;
  return parent
    .append("g")
    .attr("class", key === undefined ? "chip" : `chip key-${colours.get(key)}`)
    .attr("data-element", id);
}

export function fillChip(
  node: Svg,
  chip: Chip,
  rect: Rect,
  { density }: Layout,
): void {
  addRect(node, rect, 5);
  const lines = chipLabel(chip, density);
  const x = rect.x + rect.width / 2;
  const text = addText(
    node,
    lines.length > 1 ? "" : lines[0],
    x,
    middle(rect),
    lines.every(isCountable) ? "centred" : "centred measured",
  );
  const room = rect.width - CHIP_PADDING;
  lines.forEach((line, row) => {
    const own: SVGTextContentElement =
      lines.length === 1
        ? text.node()!
        : text
            .append("tspan")
            .attr("class", "line")
            .attr("x", rect.x + CHIP_PADDING)
            .attr("y", rect.y + CHIP_HEIGHT / 2 + row * LINE_HEIGHT)
            .text(line)
            .node()!;
    if (!isCountable(line) && own.getComputedTextLength() > room)
      select(own)
        .attr("textLength", room - CHIP_PADDING)
        .attr("lengthAdjust", "spacingAndGlyphs");
  });
}

/** From the middle of a source's chip to the middle of its target, by its ribbon if it has one. */
function journey(
  { chip, ribbon }: Source,
  target: Chip | undefined,
  { rects, routes }: Layout,
): Point[] {
  const from = centre(rects.get(chip)!);
  if (!ribbon) return [from, centre(rects.get(target!)!)];
  const { points } = routes.get(ribbon)!;
  const to = target
    ? centre(rects.get(target)!)
    : ([centre(rects.get(ribbon.to)!)[0], points.at(-1)![1]] as Point);
  return [from, ...points, to];
}

export function drawFlights(layer: Svg, scene: Scene, layout: Layout): ShowAt {
  const folded = new Set(
    [...layout.folded].flatMap(({ columns }) => columns.flatMap(allBoxes)),
  );
  const flights = scene.schedule.flights.filter(
    ({ source, target }) =>
      !folded.has(source.chip.box) ||
      !folded.has((target?.box ?? source.ribbon?.to)!),
  );
  const paths = flights.map(({ source, target }) =>
    journey(source, target, layout),
  );

  function enter(this: SVGGElement, index: number): void {
    const chip = shownInFlight(flights[index]);
    const { width, height } = chipSize(chip, layout.density);
    fillChip(
      addChip(select(this), chip, scene),
      chip,
      { x: -width / 2, y: -height / 2, width, height },
      layout,
    );
  }

  return (time) => {
    const progress = (index: number) => {
      const { start, end } = flights[index];
      return Math.min(1, (time - start) / (end - start));
    };
    const airborne = [...flights.keys()].filter(
      (index) => time > flights[index].start && time < flights[index].until,
    );
    layer
      .selectChildren<SVGGElement, number>("g")
      .data(airborne, (index) => index)
      .join((entering) =>
        entering.append("g").attr("class", "flight").each(enter),
      )
      .attr(
        "transform",
        (index) =>
          `translate(${alongFlow(paths[index], easeSinInOut(progress(index))).join()})`,
      )
      .attr("opacity", (index) =>
        flights[index].target ? 1 : Math.min(1, (1 - progress(index)) * 6),
      );
  };
}

/** What one element turns into is shown on the way. Records that merge or cross stay as they are. */
function shownInFlight({ source, target }: Flight): Chip {
  return target?.sources.length === 1 && !source.ribbon ? target : source.chip;
}

/** A ribbon that carries no chip carries a dot, so that it is still seen to move something. */
export function drawParcels(
  layer: Svg,
  { schedule }: Scene,
  { routes, tags }: Layout,
): ShowAt {
  const withChips = new Set(
    schedule.flights.map(({ source }) => source.ribbon),
  );
  const drawn = new Set([...tags.keys()].flatMap((edge) => edge.ribbons));
  const parcels = [...schedule.ribbons].filter(
    ([ribbon]) => drawn.has(ribbon) && !withChips.has(ribbon),
  );
  return (time) => {
    layer
      .selectChildren("circle")
      .data(parcels.filter(([, { start, end }]) => time > start && time < end))
      .join("circle")
      .attr("class", "parcel")
      .attr("r", ([ribbon]) =>
        Math.min(9, 3 + routes.get(ribbon)!.thickness / 4),
      )
      .attr("transform", ([ribbon, { start, end }]) => {
        const share = easeSinInOut((time - start) / (end - start));
        return `translate(${alongFlow(routes.get(ribbon)!.points, share).join()})`;
      });
  };
}
