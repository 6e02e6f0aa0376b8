import { create } from "zustand";

export type Theme = "light" | "dark";

const KEY = "shuffleboard.theme";
const system = matchMedia("(prefers-color-scheme: dark)");
let chosen = storedTheme();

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
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, theme: chosen }));
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
}

function storedTheme(): Theme | undefined {
  try {
    const { theme } = JSON.parse(localStorage.getItem(KEY) ?? "{}") as {
      theme?: unknown;
    };
    return theme === "light" || theme === "dark" ? theme : undefined;
  } catch {
    return undefined;
  }
}
