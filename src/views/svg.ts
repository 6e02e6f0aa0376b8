import type { Selection } from "d3-selection";
import type { Rect } from "./geometry";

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
