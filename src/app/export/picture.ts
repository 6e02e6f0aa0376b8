import { withFonts } from "../../views/export/fonts";
import { markupOf } from "../../views/export/markup";
import { canvasFor, paint, scaleWithin } from "../../views/export/raster";
import { Sheet } from "../../views/export/sheet";
import { download } from "./download";
import { remarkOn, stillSubject } from "./subject";

/** The most that every browser's canvas takes. */
const PNG_BOUNDS = { scale: 2, side: 16_000, pixels: 16_000_000 };

function snapshot() {
  const subject = stillSubject();
  const sheet = new Sheet(subject.panels, subject.scope);
  try {
    return { subject, sheet, svg: sheet.at(subject.time) };
  } finally {
    sheet.remove();
  }
}

export const asSvg = {
  async perform(): Promise<void> {
    const { subject, svg } = snapshot();
    const markup = markupOf(await withFonts(svg));
    const file = `${subject.name}.svg`;
    download(
      file,
      new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', markup, "\n"]),
    );
    remarkOn(file, subject);
  },
};

export const asPng = {
  async perform(): Promise<void> {
    const { subject, sheet, svg } = snapshot();
    const scale = scaleWithin(sheet, PNG_BOUNDS);
    const context = canvasFor(sheet, scale);
    await paint(context, svg);
    const png = await new Promise<Blob | null>((resolve) =>
      context.canvas.toBlob(resolve),
    );
    if (!png) throw new Error("this browser has no room for it. Try an SVG.");
    const file = `${subject.name}.png`;
    download(file, png);
    remarkOn(file, subject, scale);
  },
};
