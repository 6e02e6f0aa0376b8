import { lazy } from "react";

const parts = () => import("./parts");

export const ImportedBar = lazy(async () => ({
  default: (await parts()).ImportedBar,
}));
export const ImportedSummary = lazy(async () => ({
  default: (await parts()).ImportedSummary,
}));
export const LogPanels = lazy(async () => ({
  default: (await parts()).LogPanels,
}));
export const LogPane = lazy(async () => ({ default: (await parts()).LogPane }));
