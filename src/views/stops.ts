import { isSame, type Selection } from "../trace/selection";
import { nearest, type Direction, type Place } from "./nearest";
import type { Svg } from "./svg";

/** A part of a picture that answers to a click, Enter and Space. */
export interface Stop extends Place {
  node: Svg;
  name: string;
  /** What it belongs to, by which the focus finds its way back after the picture is drawn anew. */
  home: string;
  act(): void;
  /** What it selects. */
  selection?: Selection;
}

const ARROWS: Partial<Record<string, Direction>> = {
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "up",
  ArrowDown: "down",
};
const HIDDEN = '.absent, [style*="display: none"]';

const isShown = ({ node }: Stop): boolean => !node.node()!.closest(HIDDEN);

/** Makes a picture one tab stop, within which the arrow keys move. */
export class Stops {
  private readonly stops: Stop[] = [];
  private current?: Stop;
  private selected: Stop[] = [];

  constructor(private readonly root: SVGGElement) {}

  add(stop: Stop): void {
    this.reserve(stop)();
  }

  /** For a part that is still empty, since listeners are slow to add. What this returns makes it answer. */
  reserve(stop: Stop): () => void {
    this.stops.push(stop);
    stop.node
      .attr("role", "button")
      .attr("tabindex", -1)
      .attr("aria-label", stop.name);
    return () => this.listenTo(stop);
  }

  private listenTo(stop: Stop): void {
    stop.node
      .on("click", () => stop.act())
      .on("focus.stop", () => this.enter(stop))
      .on("keydown", (event: KeyboardEvent) => this.press(stop, event));
  }

  /** Keeps the tab stop on something that is shown, as near as can be to where it was. */
  readonly settle = (): void => {
    if (this.current && isShown(this.current)) return;
    const { home, name } = this.root.dataset;
    const shown = this.stops.filter(isShown);
    const near = shown.filter((stop) => stop.home === home);
    const next =
      near.find((stop) => stop.name === name) ?? near[0] ?? shown.at(0);
    const hadFocus = this.current?.node.node() === document.activeElement;
    if (next) this.enter(next);
    if (hadFocus) this.focus();
  };

  focus(): void {
    this.current?.node.node()!.focus({ preventScroll: true });
  }

  mark(selection?: Selection): void {
    for (const { node } of this.selected)
      node.classed("selected", false).attr("aria-pressed", null);
    this.selected = this.stops.filter(
      (stop) =>
        selection &&
        stop.selection?.kind === selection.kind &&
        isSame(stop.selection, selection),
    );
    for (const { node } of this.selected)
      node.classed("selected", true).attr("aria-pressed", true);
  }

  private enter(stop: Stop): void {
    this.current?.node.attr("tabindex", -1);
    this.current = stop;
    stop.node.attr("tabindex", 0);
    Object.assign(this.root.dataset, { home: stop.home, name: stop.name });
  }

  private press(stop: Stop, event: KeyboardEvent): void {
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const direction = ARROWS[key];
    if (!direction && !["Enter", " ", "Home", "End"].includes(key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === "Enter" || key === " ") return stop.act();
    const shown = this.stops.filter(isShown);
    const next = direction
      ? nearest(shown, stop, direction)
      : shown.at(key === "Home" ? 0 : -1);
    const element = next?.node.node();
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}
