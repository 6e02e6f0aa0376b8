import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "../views/picture.css";
import "../views/flow/flow.css";
import { createRoot } from "react-dom/client";
import { isEmbedded } from "./embed/embedding";
import { keepOfflineCopy } from "./offline/register";
import { Root } from "./Root";
import { start } from "./start";

export function showPage(root: HTMLElement): void {
  start();
  createRoot(root).render(<Root />);
  if (!isEmbedded) keepOfflineCopy();
}
