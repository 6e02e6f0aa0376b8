import { useLayoutEffect, type RefObject } from "react";
import { useSelection } from "../state/selection";

/** Marks the selected operation in what D3 drew. `drawing` changes whenever it is drawn anew. */
export function useSelectionMark(
  canvas: RefObject<SVGGElement | null>,
  drawing: unknown,
): void {
  const call = useSelection(({ selection }) =>
    selection?.kind === "operation" ? selection.call : undefined,
  );
  useLayoutEffect(() => {
    for (const node of canvas.current!.querySelectorAll<SVGElement>(
      "[data-call]",
    )) {
      const isSelected = node.dataset.call === String(call);
      node.classList.toggle("selected", isSelected);
      node.setAttribute("aria-pressed", String(isSelected));
    }
  }, [canvas, call, drawing]);
}
