import { create } from "zustand";
import { prefer, preferred } from "./preferences";

export type Theme = "light" | "dark";

const system = matchMedia("(prefers-color-scheme: dark)");
let chosen = preferred("theme");

export const useTheme = create<{ theme: Theme }>(() => ({ theme: "light" }));

/** The user's choice if there is one, or else the system's, also when that changes. */
export function applyTheme(): void {
  const theme = chosen ?? (system.matches ? "dark" : "light");
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
  system.onchange = applyTheme;
}

export function toggleTheme(): void {
  chosen = useTheme.getState().theme === "dark" ? "light" : "dark";
  applyTheme();
  prefer("theme", chosen);
}
