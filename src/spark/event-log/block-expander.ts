import { damaged } from "./log-error";

/** lz4, snappy and lzf all pack a block as runs of literal bytes and copies of earlier output. */
export class BlockExpander {
  private readonly block: Uint8Array;
  private from = 0;
  private to = 0;

  constructor(
    private readonly format: string,
    private readonly body: Uint8Array,
    length: number,
  ) {
    this.block = new Uint8Array(length);
  }

  get hasMore(): boolean {
    return this.from < this.body.length;
  }

  /** The next little-endian number of the body. */
  number(bytes = 1): number {
    let value = 0;
    for (let scale = 1; bytes-- > 0; scale *= 256)
      value += this.body[this.from++] * scale;
    this.require(this.from <= this.body.length);
    return value;
  }

  literals(count: number): void {
    const { body, block } = this;
    const end = this.to + count;
    this.require(end <= block.length && this.from + count <= body.length);
    while (this.to < end) block[this.to++] = body[this.from++];
  }

  /** Byte by byte, since a copy may run into itself. */
  copy(count: number, back: number): void {
    const { block } = this;
    const end = this.to + count;
    this.require(back > 0 && back <= this.to && end <= block.length);
    for (let at = this.to; at < end; at++) block[at] = block[at - back];
    this.to = end;
  }

  finish(): Uint8Array {
    this.require(this.to === this.block.length);
    return this.block;
  }

  private require(isSound: boolean): void {
    if (!isSound) throw damaged(this.format);
  }
}
