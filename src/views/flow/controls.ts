import type { Selection } from "../../trace/selection";
import { Stops, type Stop } from "../stops";
import type { Column } from "./model";

/** Without a handler, the parts that would call it are only drawn. */
export interface Handlers {
  /** A column is asked for more of its elements. */
  onExpand?(column: string): void;
  /** An operation is chosen, by its heading. */
  onSelect?(column: Column): void;
  /** Anything else is chosen. */
  onPick?(selection: Selection): void;
  onUnfold?(): void;
}

/** The parts of a flow that can be chosen. */
export class Controls extends Stops {
  constructor(
    root: SVGGElement,
    readonly handlers: Handlers,
  ) {
    super(root);
  }

  pick(selection: Selection, stop: Omit<Stop, "act">): void {
    this.pickLater(selection, stop)?.();
  }

  /** See `reserve`. */
  pickLater(
    selection: Selection,
    stop: Omit<Stop, "act">,
  ): (() => void) | undefined {
    const { onPick } = this.handlers;
    return (
      onPick &&
      this.reserve({ ...stop, selection, act: () => onPick(selection) })
    );
  }

  /** For one more place to click for the same thing, which the keyboard need not visit. */
  alsoPick(selection: Selection, node: Stop["node"]): void {
    const { onPick } = this.handlers;
    if (onPick)
      node.classed("pickable", true).on("click", () => onPick(selection));
  }
}
