import { max, range } from "d3-array";
import type { Rect } from "../geometry";
import type { Svg } from "../svg";

const NARROWEST_BAR = 3;

/** The tallest of each run of sizes, so that one heavy partition among thousands still shows. */
export function barsOf(sizes: number[], most: number): number[] {
  const bars = Math.min(sizes.length, most);
  const edge = (bar: number) => Math.floor((bar * sizes.length) / bars);
  return range(bars).map((bar) => max(sizes.slice(edge(bar), edge(bar + 1)))!);
}

/** A small bar chart of how full the folded partitions are. */
export function drawSizes(parent: Svg, sizes: number[], rect: Rect): Svg {
  const bars = barsOf(sizes, Math.floor(rect.width / NARROWEST_BAR));
  const [pitch, tallest] = [rect.width / bars.length, max(bars)!];
  const floor = rect.y + rect.height;
  const shapes = bars.map((size, bar) => {
    const height = size && Math.max(1.5, (size / tallest) * rect.height);
    return `M${rect.x + bar * pitch},${floor}v${-height}h${pitch - 1}V${floor}Z`;
  });
  const node = parent.append("g").attr("class", "sizes");
  node
    .append("path")
    .attr(
      "d",
      `${shapes.join("")}M${rect.x},${floor}h${rect.width - 1}v1H${rect.x}Z`,
    );
  return node;
}
