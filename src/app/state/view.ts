import { create } from "zustand";

export const VIEWS = [
  "Data flow",
  "Shuffles",
  "Lineage",
  "Executors",
  "Text",
] as const;
/** Compare is there only while a program has two variants. */
export type View = (typeof VIEWS)[number] | "Compare";

export const useView = create<{ view: View }>(() => ({ view: "Data flow" }));

export function showView(view: View): void {
  useView.setState({ view });
}
