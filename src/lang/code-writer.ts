import type { Position } from "../trace/trace";

/** Builds generated code, and the map from it back to the source. */
export class CodeWriter {
  code = "";
  readonly mappings: number[] = [];

  write(text: string): void {
    this.code += text;
  }

  /** What is written from here on came from `position`. */
  mark({ line, column }: Position): void {
    if (this.mappings.at(-3) === this.code.length) this.mappings.length -= 3;
    this.mappings.push(this.code.length, line, column);
  }
}
