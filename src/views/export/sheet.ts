import "./sheet.css";
import { max } from "d3-array";
import { select } from "d3-selection";
import type { Size } from "../geometry";
import { addRect, addText } from "../svg";
import { sansWidth } from "../text-fit";
import { captionHeight, drawCaption, type Caption } from "./caption";
import { tag, type Tag } from "./markup";
import { resolve } from "./resolve";

// An export draws a scene again, and `resolve` copies that as an SVG that stands alone.
// A PNG, and each frame of a GIF, is that SVG painted on a canvas.

/** One picture of an export, with a title over it and a caption under it. */
export interface Panel extends Size {
  title: string;
  /** Every caption that it can have, so that room is kept for the longest. */
  captions: Caption[];
  /** Draws into an empty group, and gives a way to show a time, which answers with its caption. */
  draw(root: SVGGElement): (time: number) => Caption;
}

const MARGIN = 14;
const TITLE_HEIGHT = 28;
const LEAST_WIDTH = 560;
/** A longer line is hard to read. */
const WIDEST_CAPTION = 1200;

/** Panels, one under another, drawn out of sight but inside the page, whose styles they need. */
export class Sheet implements Size {
  readonly width: number;
  readonly height: number;
  private readonly host = select(document.body).append("div");
  private readonly svg = this.host.append("svg").attr("class", "picture");
  private readonly updates: ((time: number) => void)[] = [];

  /** `scope` is a class that the panels' styles expect around them. */
  constructor(
    private readonly panels: Panel[],
    scope = "",
  ) {
    this.host.attr("class", `export-sheet ${scope}`).attr("inert", "");
    const widths = panels.flatMap(({ width, title }) => [
      width,
      sansWidth(title, 13) + 2 * MARGIN,
    ]);
    this.width = Math.ceil(Math.max(LEAST_WIDTH, ...widths));
    const paper = this.svg.append("g");
    this.height = Math.ceil(
      panels.reduce((top, panel) => this.place(panel, top), 0),
    );
    const { width, height } = this;
    addRect(paper, { x: 0, y: 0, width, height }, 0, "paper");
  }

  /** Gives the panel's bottom. */
  private place(panel: Panel, top: number): number {
    const group = this.svg.append("g");
    addText(group, panel.title, MARGIN + 2, top + 19, "panel-title");
    const left = Math.floor((this.width - panel.width) / 2);
    const root = group
      .append("g")
      .attr("transform", `translate(${left},${top + TITLE_HEIGHT})`);
    const showAt = panel.draw(root.node()!);

    const width = Math.min(WIDEST_CAPTION, this.width - 2 * MARGIN);
    const height = max(panel.captions, (each) => captionHeight(each, width))!;
    const y = Math.ceil(top + TITLE_HEIGHT + panel.height + 4);
    const caption = group.append("g");
    this.updates.push((time) =>
      drawCaption(caption, showAt(time), { x: MARGIN, y, width, height }),
    );
    return y + height + MARGIN;
  }

  /** The sheet at a time, owing nothing to the page but its fonts. */
  at(time: number): Tag {
    for (const update of this.updates) update(time);
    const { width, height, panels } = this;
    return tag(
      "svg",
      {
        xmlns: "http://www.w3.org/2000/svg",
        width,
        height,
        viewBox: `0 0 ${width} ${height}`,
        "xml:space": "preserve",
      },
      [
        tag("title", {}, [panels.map(({ title }) => title).join("; ")]),
        ...[...this.svg.node()!.children].flatMap(resolve),
      ],
    );
  }

  remove(): void {
    this.host.remove();
  }
}
