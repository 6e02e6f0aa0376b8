// What takes the place of the toolbar, the editor, the panels and the picture. They load as one.
import "./imported.css";
import "./log-pictures.css";

export { ImportedBar } from "./ImportedBar";
export { ImportedSummary } from "./ImportedSummary";
export { LogPane } from "./LogPane";
export { LogPanels } from "./LogPanels";
