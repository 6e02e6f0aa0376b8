import type { Position } from "../../../trace/trace";
import type { Program } from "../compiler/program";

export interface Span {
  start: number;
  end: number;
}

/** Replaces a span of the source. An empty span makes it an insertion. */
export interface Edit extends Span {
  text: string;
}

/** New Scala source, made of excerpts of a program, that knows where each part came from. */
export class Listing {
  code = "";
  /** From `at` on, the code is the source from `origin` on, for `length` characters. */
  private readonly marks: { at: number; origin: number; length: number }[] = [];
  private readonly edits: Edit[];

  constructor(
    private readonly program: Program,
    edits: Edit[],
    /** Strings that span lines, whose white space must stay as it is. */
    private readonly literals: Span[],
  ) {
    this.edits = edits.toSorted((a, b) => a.start - b.start);
  }

  /** Adds a line that the program does not have. */
  line(text: string, depth = 0): void {
    this.code += `${"  ".repeat(depth)}${text}\n`;
  }

  /** Adds an empty line, except at the start of the file or of a block, or after another. */
  gap(): void {
    if (!/^$|[{\n]\n$/.test(this.code.slice(-2))) this.code += "\n";
  }

  /** Adds a span of `text`, which has the source's offsets, as whole lines at a new depth. */
  excerpt(text: string, { start, end }: Span, depth: number): void {
    const whole = text.slice(start, end).trimEnd();
    const margin = /^[ \t]*(?=\S)/m.exec(whole)?.[0].length ?? 0;
    let offset = start;
    for (const line of whole.split("\n")) {
      const next = offset + line.length + 1;
      const kept = this.isInLiteral(next - 1) ? line : line.trimEnd();
      if (this.isInLiteral(offset)) {
        this.copy({ start: offset, end: offset + kept.length });
        this.code += "\n";
      } else if (kept === "") {
        this.gap();
      } else {
        const from = offset + Math.min(margin, line.search(/\S/));
        this.code += "  ".repeat(depth);
        this.copy({ start: from, end: offset + kept.length }, text);
        this.code += "\n";
      }
      offset = next;
    }
  }

  /** Adds a span as it is, but for the edits in it. */
  copy({ start, end }: Span, text = this.program.source): void {
    const put = (part: string, origin: number, length: number): void => {
      this.marks.push({ at: this.code.length, origin, length });
      this.code += part;
    };
    let from = start;
    for (const edit of this.edits) {
      if (edit.start < from || edit.end > end) continue;
      put(text.slice(from, edit.start), from, edit.start - from);
      put(edit.text, edit.start, 0);
      from = edit.end;
    }
    put(text.slice(from, end), from, end - from);
  }

  /** The place in the program that an offset in the code came from, or else the last one before it. */
  positionOf(offset: number): Position {
    const mark = this.marks.findLast(({ at }) => at <= offset);
    return this.program.positionOf(
      mark ? mark.origin + Math.min(offset - mark.at, mark.length) : 0,
    );
  }

  /** For each line of the code, the program's line. */
  get lines(): number[] {
    return Array.from(
      `${this.code}\n`.matchAll(/\n/g),
      ({ index }) => this.positionOf(index).line,
    );
  }

  private isInLiteral(offset: number): boolean {
    return this.literals.some(
      ({ start, end }) => start < offset && offset < end,
    );
  }
}
