import type { Selection } from "d3-selection";
import type { Point, Rect } from "./geometry";

export type Svg<E extends Element = SVGGElement> = Selection<
  E,
  unknown,
  null,
  undefined
>;

export function addRect(
  parent: Svg,
  rect: Rect,
  radius: number,
  className = "",
): Svg<SVGRectElement> {
  return parent
    .append("rect")
    .attr("class", className || null)
    .attr("x", rect.x)
    .attr("y", rect.y)
    .attr("width", rect.width)
    .attr("height", rect.height)
    .attr("rx", radius);
}

/** `y` is the middle of the line. The text is only ever set as text, never as markup. */
export function addText(
  parent: Svg,
  text: string,
  x: number,
  y: number,
  className = "",
): Svg<SVGTextElement> {
  return parent
    .append("text")
    .attr("class", className || null)
    .attr("x", x)
    .attr("y", y)
    .text(text);
}

/** An arrowhead with its tip at (x, y), pointing right or, turned by 90°, down. */
export function addArrowhead(
  parent: Svg,
  x: number,
  y: number,
  className: string,
  turn = 0,
): void {
  parent
    .append("path")
    .attr("class", className)
    .attr("d", "M0,0L-7,-3.5V3.5Z")
    .attr("transform", `translate(${x},${y}) rotate(${turn})`);
}

/** Each is a path about the origin. */
export const BADGES = {
  again: "M3.4,-2.2A4,4 0 1 0 3.9,1M4,-4.8v3h-3",
  kept: "M-3.6,0.2l2.5,2.6l4.7,-5.2",
  dropped: "M-3,-3l6,6M3,-3l-6,6",
  knot: "M-2.4,-2a2.4,2.3 0 1 1 3.4,2c-0.7,0.3 -1,0.7 -1,1.4M0,4v0.1",
};

/** A small round sign, which says by its shape what a colour says. */
export function addBadge(
  parent: Svg,
  kind: keyof typeof BADGES,
  at: Point,
): Svg {
  const node = parent
    .append("g")
    .attr("class", `sign ${kind}`)
    .attr("transform", `translate(${at.join()})`);
  node.append("circle").attr("r", 8);
  node.append("path").attr("d", BADGES[kind]);
  return node;
}

/** Makes a group answer to a click, Enter and Space. */
export function asButton(node: Svg, hint: string, act: () => void): void {
  node
    .attr("role", "button")
    .attr("tabindex", 0)
    .on("click", act)
    .on("keydown", (event: KeyboardEvent) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      act();
    })
    .append("title")
    .text(hint);
}
