import { group } from "d3-array";
import { flowPath, middle, right } from "../geometry";
import type { Svg } from "../svg";
import { journey } from "./draw-chips";
import type { Layout } from "./layout";
import type { Chip, Source } from "./model";

interface Link {
  source: Source;
  target: Chip;
}

/** Pointing at a chip lights the chips that it came from and went into, and the ways between them. */
export function highlightOnHover(
  root: Svg,
  layer: Svg,
  chips: Map<Chip, Svg>,
  layout: Layout,
): void {
  const links = [...chips.keys()].flatMap((target) =>
    target.sources.map((source): Link => ({ source, target })),
  );
  const into = group(links, (link) => link.target);
  const outOf = group(links, (link) => link.source.chip);
  const isThere = (chip: Chip) =>
    chips.get(chip)!.node()!.style.display !== "none";

  const follow = (
    start: Chip,
    step: Map<Chip, Link[]>,
    far: (link: Link) => Chip,
  ): Link[] => {
    const reached = new Set([start]);
    for (const chip of reached)
      for (const link of step.get(chip) ?? []) reached.add(far(link));
    return [...reached]
      .flatMap((chip) => step.get(chip) ?? [])
      .filter((link) => isThere(link.target));
  };

  const path = ({ source, target }: Link): string => {
    const [from, to] = [
      layout.rects.get(source.chip)!,
      layout.rects.get(target)!,
    ];
    const between = journey(source, target, layout).slice(1, -1);
    return flowPath([
      [right(from), middle(from)],
      ...between,
      [to.x, middle(to)],
    ]);
  };

  const light = (chip?: Chip): void => {
    const found = chip
      ? [
          ...follow(chip, into, (link) => link.source.chip),
          ...follow(chip, outOf, (link) => link.target),
        ]
      : [];
    const lit = new Set([
      chip,
      ...found.flatMap((link) => [link.source.chip, link.target]),
    ]);
    root.classed("highlighting", chip !== undefined);
    for (const [each, node] of chips) node.classed("lit", lit.has(each));
    layer
      .selectAll("path")
      .data(found)
      .join("path")
      .attr("class", "link")
      .attr("d", path);
  };

  for (const [chip, node] of chips) {
    node
      .on("pointerenter", () => light(chip))
      .on("pointerleave", () => light());
  }
}
