import type { Size } from "../geometry";
import { withFonts } from "./fonts";
import { markupOf, type Tag } from "./markup";

export interface Bounds {
  /** The scale to use where there is room. */
  scale: number;
  side: number;
  pixels: number;
}

/** The largest scale that keeps a picture within bounds. */
export function scaleWithin({ width, height }: Size, bounds: Bounds): number {
  return Math.min(
    bounds.scale,
    bounds.side / Math.max(width, height),
    Math.sqrt(bounds.pixels / (width * height)),
  );
}

export function canvasFor(size: Size, scale: number): CanvasRenderingContext2D {
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.floor(size.width * scale));
  canvas.height = Math.max(1, Math.floor(size.height * scale));
  // With no alpha, text would get coloured fringes that suit only this screen.
  return canvas.getContext("2d", { willReadFrequently: true })!;
}

/** Fills a canvas with a picture. */
export async function paint(
  context: CanvasRenderingContext2D,
  svg: Tag,
): Promise<void> {
  const { width, height } = context.canvas;
  const attributes = {
    ...svg.attributes,
    width,
    height,
    preserveAspectRatio: "none",
  };
  const markup = markupOf(await withFonts({ ...svg, attributes }));
  const image = new Image();
  image.src = URL.createObjectURL(
    new Blob([markup], { type: "image/svg+xml" }),
  );
  try {
    await image.decode();
    context.drawImage(image, 0, 0);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
