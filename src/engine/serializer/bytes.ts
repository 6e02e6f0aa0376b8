import { checkLimit, LIMITS } from "../limits";

const SHORT_STRING = 24;
const ascii = new TextDecoder();

export class ByteWriter {
  private bytes = new Uint8Array(64);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  /** An unsigned 32-bit integer, seven bits a byte. */
  varint(value: number): void {
    this.reserve(5);
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7)
      this.bytes[this.length++] = (rest & 0x7f) | 0x80;
    this.bytes[this.length++] = rest;
  }

  double(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.length, value);
    this.length += 8;
  }

  /** ASCII takes a byte a character. Other text is UTF-16, which keeps lone surrogates whole. */
  string(text: string): void {
    const start = this.length;
    this.varint(text.length * 2);
    this.reserve(text.length);
    const { bytes, length } = this;
    let seen = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      seen |= unit;
      bytes[length + i] = unit;
    }
    if (seen < 0x80) {
      this.length += text.length;
      return;
    }
    this.length = start;
    this.varint(text.length * 2 + 1);
    this.reserve(text.length * 2);
    for (let i = 0; i < text.length; i++, this.length += 2) {
      this.view.setUint16(this.length, text.charCodeAt(i));
    }
  }

  raw(bytes: Uint8Array): void {
    this.varint(bytes.length);
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.bytes.slice(0, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const most = LIMITS.serializedBytes;
    checkLimit(this.length + more, most, "bytes in one serialized value");
    const grown = new Uint8Array(
      Math.max(Math.min(this.bytes.length * 2, most), this.length + more),
    );
    grown.set(this.bytes);
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }
}

export class ByteReader {
  private readonly view: DataView;
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Reads do not check for the end, which is faster. */
  get isPastEnd(): boolean {
    return this.offset > this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.offset++];
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.offset++];
      value |= (byte & 0x7f) << shift;
      if (!(byte & 0x80)) return value >>> 0;
    }
  }

  double(): number {
    this.offset += 8;
    return this.view.getFloat64(this.offset - 8);
  }

  string(): string {
    const header = this.varint();
    const length = header >>> 1;
    let text = "";
    if (header & 1) {
      for (let i = 0; i < length; i++, this.offset += 2) {
        text += String.fromCharCode(this.view.getUint16(this.offset));
      }
    } else if (length <= SHORT_STRING) {
      for (let i = 0; i < length; i++)
        text += String.fromCharCode(this.bytes[this.offset++]);
    } else {
      text = ascii.decode(this.take(length));
    }
    return text;
  }

  raw(): Uint8Array {
    return this.take(this.varint());
  }

  private take(length: number): Uint8Array {
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }
}
