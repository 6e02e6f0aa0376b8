import { ACTIONS } from "./actions";
import { CLUSTER } from "./cluster";
import type { Example } from "./example";
import { INSPECTION } from "./inspection";
import { SOURCES } from "./sources";
import { PAIR_TRANSFORMATIONS, TRANSFORMATIONS } from "./transformations";

/** The headings of docs/api.md, each with an example of every operation under it. */
export const SECTIONS: Record<string, Example[]> = {
  Sources: SOURCES,
  Transformations: TRANSFORMATIONS,
  "Transformations of pairs": PAIR_TRANSFORMATIONS,
  Actions: ACTIONS,
  "Looking inside": INSPECTION,
  "Caching, checkpoints and shared variables": CLUSTER,
};
