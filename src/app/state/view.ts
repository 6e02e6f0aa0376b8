import { create } from "zustand";

export const VIEWS = ["Data flow", "Shuffles", "Lineage", "Executors"] as const;
export type View = (typeof VIEWS)[number];

export const useView = create<{ view: View }>(() => ({ view: "Data flow" }));

export function showView(view: View): void {
  useView.setState({ view });
}
