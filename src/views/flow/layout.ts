import { LARGEST_FIT, TOOLS_HEIGHT } from "../camera";
import type { Rect, Size } from "../geometry";
import { Arranger } from "./arrange";
import { loopsOf, type Loop } from "./loops";
import type { Density } from "./measure";
import type {
  Box,
  Chip,
  Column,
  Flow,
  Group,
  Ribbon,
  ShuffleEdge,
  StageNode,
} from "./model";
import { routeRibbons, type Route } from "./ribbons";
import { placeShuffleTags } from "./shuffle-tags";

/** What has a rectangle. A shuffle's is the band kept free for it, where it passes narrow inputs. */
export type Part = StageNode | Column | Box | Group | Chip | ShuffleEdge;

export interface Layout extends Size {
  room: Size;
  density: Density;
  loops: Loop[];
  /** The stages inside `loops`. Their parts are not drawn, and lie on their loop's card. */
  folded: Set<StageNode>;
  rects: Map<Part, Rect>;
  routes: Map<Ribbon, Route>;
  /** Of the shuffles that are drawn. */
  tags: Map<ShuffleEdge, Rect>;
}

const MARGIN = 14;
const MARGIN_ABOVE = 8;
const SCROLL_BAR = 12;

/** From roomy to tight. The first that fits is used; if none does, the picture pans. */
const DENSITIES: Density[] = [
  { chipCells: 56, columnGap: 48, shuffleGap: 220 },
  { chipCells: 36, columnGap: 48, shuffleGap: 220 },
  { chipCells: 28, columnGap: 38, shuffleGap: 180 },
  { chipCells: 24, columnGap: 30, shuffleGap: 150 },
  { chipCells: 20, columnGap: 24, shuffleGap: 130 },
  { chipCells: 16, columnGap: 20, shuffleGap: 116 },
  { chipCells: 14, columnGap: 16, shuffleGap: 110 },
];
const CHIP_LINES = [3, 2];
const USUAL = 3;

export function layOut(flow: Flow, room: Size, foldsLoops = true): Layout {
  const loops = foldsLoops ? loopsOf(flow) : [];
  const folded = new Set(loops.flatMap(({ stages }) => [...stages]));
  const rects = new Map<Part, Rect>();
  const arrange = (density: Density) => ({
    density,
    tree: new Arranger(density, rects, loops).stageTree(flow.root),
  });
  const options: ReturnType<typeof arrange>[] = [];
  const option = (index: number) =>
    (options[index] ??= arrange(DENSITIES[index]));
  const fitting = (width: number) => {
    const fits = (index: number) =>
      option(index).tree.width + 2 * MARGIN <= width;
    // A large picture is slow to arrange, and seldom fits at all.
    return fits(DENSITIES.length - 1)
      ? DENSITIES.findIndex((_, index) => fits(index))
      : -1;
  };
  // With height to spare, a tighter picture shown larger reads better than a roomy one.
  const enlargement = Math.min(
    LARGEST_FIT,
    room.height / (option(0).tree.height + 2 * MARGIN_ABOVE),
  );
  const enlarged = fitting(room.width / Math.max(1, enlargement));
  const plain = fitting(room.width - (enlargement < 1 ? SCROLL_BAR : 1));
  const choice =
    plain < 0
      ? USUAL
      : Math.max(plain, enlarged < 0 ? USUAL : Math.min(enlarged, USUAL));
  const tight = option(choice);
  const visible =
    room.height -
    2 * MARGIN_ABOVE -
    (plain < 0 ? TOOLS_HEIGHT + SCROLL_BAR : 1);
  // Height that is still spare goes to long elements.
  const { density, tree } =
    (tight.tree.height < visible &&
      CHIP_LINES.map((chipLines) =>
        arrange({ ...tight.density, chipLines }),
      ).find(
        ({ tree }) =>
          tree.height <= visible &&
          (plain < 0 ||
            tree.width <=
              Math.max(tight.tree.width, room.width - 2 * MARGIN - 1)),
      )) ||
    tight;
  const fold =
    MARGIN_ABOVE +
    visible -
    (plain >= 0 && tree.height > visible ? TOOLS_HEIGHT : 0);
  tree.place(MARGIN + tree.width, MARGIN_ABOVE, tree.height, fold);
  const routes = routeRibbons(flow, rects, density);
  return {
    room,
    density,
    loops,
    folded,
    rects,
    routes,
    tags: placeShuffleTags(flow, rects, routes, density, folded),
    width: tree.width + 2 * MARGIN,
    height: tree.height + 2 * MARGIN_ABOVE,
  };
}
