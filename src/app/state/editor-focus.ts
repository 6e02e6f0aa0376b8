import { create } from "zustand";
import type { Position } from "../../trace/trace";

/** The place that the editor was last asked to show. */
export const useEditorFocus = create<{ position?: Position }>(() => ({}));

export function showInEditor(position: Position): void {
  useEditorFocus.setState({ position: { ...position } });
}
