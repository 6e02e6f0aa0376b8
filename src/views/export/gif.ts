import { sort } from "d3-array";
import { applyPalette, GIFEncoder, quantize } from "gifenc/dist/gifenc.esm.js";
import type { Size } from "../geometry";

/** The palette's first place stands for "as in the frame before". */
const UNCHANGED = 0;
/** The commonest colours are kept exactly, or whatever moves would leave a stain behind it. */
const EXACT_COLOURS = 63;
const OTHER_COLOURS = 192;
const KEEP_FRAME = 1;

/** Writes a looping GIF, each frame with only the pixels that have changed. */
export class GifWriter {
  private readonly encoder = GIFEncoder();
  private last?: Uint32Array;

  constructor(private readonly size: Size) {}

  get length(): number {
    return this.encoder.bytesView().length;
  }

  /** `rgba` is kept until the next frame. */
  add(rgba: Uint8ClampedArray, milliseconds: number): void {
    const pixels = new Uint32Array(rgba.buffer);
    const changed: number[] = [];
    for (let at = 0; at < pixels.length; at++)
      if (pixels[at] !== this.last?.[at]) changed.push(at);
    const { palette, places } = indexColours(
      Uint32Array.from(changed, (at) => pixels[at]),
    );
    const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
    changed.forEach((at, index) => (indices[at] = places[index] + 1));
    this.encoder.writeFrame(indices, this.size.width, this.size.height, {
      palette: [[0, 0, 0], ...palette],
      delay: milliseconds,
      transparent: this.last !== undefined,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
    this.last = pixels;
  }

  finish(): Uint8Array {
    this.encoder.finish();
    return this.encoder.bytesView();
  }
}

const bytesOf = (pixels: Uint32Array) => new Uint8Array(pixels.buffer);

function indexColours(pixels: Uint32Array): {
  palette: number[][];
  places: Uint8Array;
} {
  const counts = new Map<number, number>();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const colours = Uint32Array.from(
    sort(counts.keys(), (colour) => -counts.get(colour)!),
  );
  const rare = bytesOf(colours.slice(EXACT_COLOURS));
  const palette = [
    ...Array.from(colours.slice(0, EXACT_COLOURS), (colour) => [
      ...bytesOf(Uint32Array.of(colour)).slice(0, 3),
    ]),
    ...(rare.length > 0 ? quantize(rare, OTHER_COLOURS) : []),
  ];
  const nearest = applyPalette(rare, palette);
  const placeOf = new Map(
    Array.from(colours, (colour, rank) => [
      colour,
      rank < EXACT_COLOURS ? rank : nearest[rank - EXACT_COLOURS],
    ]),
  );
  return {
    palette,
    places: Uint8Array.from(pixels, (pixel) => placeOf.get(pixel)!),
  };
}
