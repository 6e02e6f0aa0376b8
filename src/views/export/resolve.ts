import { tag, type Tag } from "./markup";
import { paintOf } from "./paint";

// A drawing gets its look from the page's style sheets. This copies it with that look written out
// in the attributes of SVG 1.1, which slide programs and vector editors understand too.

const GEOMETRY: Partial<Record<string, string[]>> = {
  g: [],
  rect: ["x", "y", "width", "height", "rx"],
  circle: ["cx", "cy", "r"],
  line: ["x1", "y1", "x2", "y2"],
  path: ["d"],
  text: ["x", "y", "dx", "dy", "textLength", "lengthAdjust"],
  tspan: ["x", "y", "dx", "dy"],
};

/** For tools that ignore embedded fonts. The monospaced ones are all as wide as ours. */
const FAMILIES = {
  sans: "'Inter Variable', Inter, Helvetica, Arial, sans-serif",
  mono: "'JetBrains Mono Variable', 'JetBrains Mono', Menlo, 'DejaVu Sans Mono', 'Courier New', monospace",
};
/** From the middle of a line down to its baseline, in both fonts, as a share of their size. */
const BASELINE = 0.36;

/** What is to be seen of an element just now. */
export function resolve(element: Element): Tag[] {
  const name = element.localName;
  const geometry = GEOMETRY[name];
  if (!geometry) return [];
  const style = getComputedStyle(element);
  if (style.display === "none" || style.opacity === "0") return [];

  const attributes: Tag["attributes"] = {};
  for (const each of [...geometry, "transform"])
    attributes[each] = element.getAttribute(each) ?? undefined;
  if (style.opacity !== "1") attributes.opacity = style.opacity;
  if (name === "g") {
    const children = [...element.children].flatMap(resolve);
    return children.length > 0 ? [tag(name, attributes, children)] : [];
  }

  const paints = { ...fillOf(style), ...strokeOf(style) };
  if (style.visibility === "hidden") return [];
  if (name === "text" || name === "tspan")
    return resolveText(element, style, { ...attributes, ...paints });
  const isBare = paints.fill === "none" && !paints.stroke;
  return isBare ? [] : [tag(name, { ...attributes, ...paints })];
}

function resolveText(
  element: Element,
  style: CSSStyleDeclaration,
  attributes: Tag["attributes"],
): Tag[] {
  const size = parseFloat(style.fontSize);
  const { y } = attributes;
  const isCentred = y !== undefined && style.dominantBaseline === "central";
  const text = tag(
    element.localName,
    {
      ...attributes,
      y: isCentred ? (Number(y) + BASELINE * size).toFixed(2) : y,
      "font-family": FAMILIES[/mono/i.test(style.fontFamily) ? "mono" : "sans"],
      "font-size": size,
      "font-weight": Math.floor(Number(style.fontWeight) / 100) * 100,
      "text-anchor": style.textAnchor,
      "text-decoration": unless("none", style.textDecorationLine),
    },
    [...element.childNodes].flatMap((child): Tag["children"] =>
      child instanceof Element ? resolve(child) : [child.textContent ?? ""],
    ),
  );
  if (!attributes.stroke) return [text];
  // A halo is a copy underneath, since paint-order is not in SVG 1.1.
  const face = { ...text.attributes, stroke: "none" };
  return [text, { ...text, attributes: face }];
}

function fillOf(style: CSSStyleDeclaration): Tag["attributes"] {
  const paint = paintOf(style.fill);
  if (!paint) return { fill: "none" };
  const opacity = paint.opacity * Number(style.fillOpacity);
  return { fill: paint.colour, "fill-opacity": unless(1, opacity) };
}

function strokeOf(style: CSSStyleDeclaration): Tag["attributes"] {
  const paint = paintOf(style.stroke);
  if (!paint) return {};
  return {
    stroke: paint.colour,
    "stroke-opacity": unless(1, paint.opacity * Number(style.strokeOpacity)),
    "stroke-width": parseFloat(style.strokeWidth),
    "stroke-dasharray": unless(
      "none",
      style.strokeDasharray.replace(/px/g, ""),
    ),
    "stroke-linecap": unless("butt", style.strokeLinecap),
    "stroke-linejoin": unless("miter", style.strokeLinejoin),
  };
}

const unless = <T>(usual: T, value: T): T | undefined =>
  value === usual ? undefined : value;
