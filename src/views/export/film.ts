import type { Frame } from "./frames";
import { GifWriter } from "./gif";
import { markupOf } from "./markup";
import { canvasFor, paint } from "./raster";
import type { Sheet } from "./sheet";

const MOST_MEGABYTES = 25;

/** Makes a GIF of a sheet, a frame at a time and with a pause after each for the page's own work. */
export async function film(
  sheet: Sheet,
  frames: Frame[],
  scale: number,
  { signal, onFrame }: { signal: AbortSignal; onFrame(done: number): void },
): Promise<Uint8Array> {
  const context = canvasFor(sheet, scale);
  const { width, height } = context.canvas;
  const gif = new GifWriter({ width, height });
  // A frame is written only once it is known how long it stays the same.
  let held = { markup: "", milliseconds: 0 };
  const write = () =>
    gif.add(context.getImageData(0, 0, width, height).data, held.milliseconds);

  for (const [index, { time, milliseconds }] of frames.entries()) {
    const svg = sheet.at(time);
    const markup = markupOf(svg);
    if (markup !== held.markup) {
      if (index > 0) write();
      await paint(context, svg);
      held = { markup, milliseconds: 0 };
    }
    held.milliseconds += milliseconds;
    if (gif.length > MOST_MEGABYTES * 1e6)
      throw new Error(
        `it would be over ${MOST_MEGABYTES} MB. Step by stage, or choose a higher speed.`,
      );
    onFrame(index + 1);
    await nextTask();
    signal.throwIfAborted();
  }
  write();
  return gif.finish();
}

/** Not a timer, which a tab in the background would hold back for a second each time. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}
