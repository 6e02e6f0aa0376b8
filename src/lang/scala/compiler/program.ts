import type { Site } from "../../../engine/serializer/closure";
import type { Position } from "../../../trace/trace";
import { CodeWriter } from "../../code-writer";
import type { CompiledProgram } from "../../language";
import { refusal, type Node } from "./syntax";

/**
 * Generated code has the JVM's shape. Each lambda, local def and class is a top-level *unit* that is
 * handed the variables it *captures*, and a captured var lives in a cell. Captures are known only
 * at the end, so until then the code holds *markers*: a letter and a number between control characters.
 */
const marker = (kind: string, id: number): string => `\x01${kind}${id}\x02`;
// eslint-disable-next-line no-control-regex -- source text never reaches the code unescaped
const MARKERS = /\x01(\w)(\d+)\x02/g;

/** What follows came from this node. */
export const mark = (node: Node): string =>
  marker("p", Math.max(0, node.pos.start));

class Variable {
  isCaptured = false;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly unit: Unit,
    readonly isMutable: boolean,
  ) {}

  get code(): string {
    return marker("v", this.id);
  }

  define(value: string): string {
    return `(${marker("d", this.id)}(${value}))`;
  }
}

export class Unit {
  code = "";
  captures: Variable[] = [];
  /** The class that it is, if it is one. */
  definition?: Node;
  /** Nothing can hand it captures: it is the program itself, or a top-level object. */
  isRoot = false;

  constructor(readonly id: number) {}

  /** Its captures, each followed by a comma. */
  get captured(): string {
    return marker("c", this.id);
  }

  /** Statements by which a class's instance keeps its captures, and a method gets them back. */
  get keep(): string {
    return marker("k", this.id);
  }

  get restore(): string {
    return marker("r", this.id);
  }

  get access(): string {
    return marker("a", this.id);
  }
}

/** One JavaScript function. All its variables are declared at its top. */
export class Frame {
  private readonly locals: string[] = [];

  constructor(
    private readonly program: Program,
    readonly unit: Unit,
  ) {}

  variable(name = "a value", isMutable = false): Variable {
    const variable = this.parameter(name, isMutable);
    this.locals.push(`v${variable.id}`);
    return variable;
  }

  parameter(name: string, isMutable = false): Variable {
    const { variables } = this.program;
    const variable = new Variable(variables.length, name, this.unit, isMutable);
    variables.push(variable);
    return variable;
  }

  get declarations(): string {
    return this.locals.length > 0 ? `let ${this.locals.join(", ")}; ` : "";
  }
}

export class Program {
  readonly variables: Variable[] = [];
  /** Typing that can wait until the code around it is done, such as a method's body. */
  readonly pending: (() => unknown)[] = [];
  /** What must wait until all typing is done. */
  readonly finishing: (() => void)[] = [];
  readonly sites: { unit: Unit; at: Node }[] = [];
  /** The package of its classes, with a final dot. */
  home = "";
  /** The packages that it imports whole, and that the library lacks. */
  readonly unknownImports: string[] = [];
  /** The N of the next `resN`. */
  results = 0;
  /** What is being compiled, for the position of a failure that has none. */
  current?: Node;
  private readonly units: Unit[] = [];
  private readonly constants = new Map<string, string>();
  private readonly positions: Position[] = [];
  private readonly lineStarts: number[];
  private ids = 0;

  constructor(readonly source: string) {
    this.lineStarts = [
      0,
      ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1),
    ];
  }

  positionOf(offset: number): Position {
    let [line, after] = [0, this.lineStarts.length];
    while (after - line > 1) {
      const middle = (line + after) >> 1;
      if (this.lineStarts[middle] <= offset) line = middle;
      else after = middle;
    }
    return {
      line: line + 1,
      column: Math.max(0, offset - this.lineStarts[line]) + 1,
    };
  }

  textOf({ pos }: Node): string {
    return this.source.slice(pos.start, pos.end);
  }

  place(node: Node): number {
    return this.positions.push(this.positionOf(node.pos.start)) - 1;
  }

  newId(): number {
    return this.ids++;
  }

  newFrame(): Frame {
    const unit = new Unit(this.units.length);
    this.units.push(unit);
    return new Frame(this, unit);
  }

  /** A name for a value that is worked out once, when the program is loaded. */
  constant(code: string): string {
    if (!this.constants.has(code))
      this.constants.set(code, `k${this.constants.size}`);
    return this.constants.get(code)!;
  }

  assemble(): CompiledProgram {
    for (const finish of this.finishing) finish();
    this.findCaptures();
    this.checkRoots();
    const constants = [...this.constants].map(
      ([code, name]) => `const ${name} = ${code};\n`,
    );
    const factories = this.sites.map(({ unit }) => `f${unit.id}`).join(", ");
    const units = this.units.map(({ code }) => code).join("\n");
    const parts =
      `"use strict"; (function ($) {\n${constants.join("")}${units}\nreturn { main, factories: [${factories}] }; })`.split(
        MARKERS,
      );
    const out = new CodeWriter();
    for (let i = 0; i < parts.length; i += 3) {
      out.write(parts[i]);
      if (parts[i + 1] === "p") out.mark(this.positionOf(Number(parts[i + 2])));
      else if (parts[i + 1])
        out.write(this.expand(parts[i + 1], Number(parts[i + 2])));
    }
    const sites = this.sites.map(({ unit, at }): Site => ({
      ...this.positionOf(at.pos.start),
      lastLine: this.positionOf(at.pos.end).line,
      name: "",
      isClass: false,
      variables: unit.captures.map(({ id, name }) => ({
        id,
        name,
        shared: false,
      })),
    }));
    return {
      language: "scala",
      code: out.code,
      mappings: out.mappings,
      positions: this.positions,
      sites,
    };
  }

  /** A unit captures the outer variables that it names, and those of the units that it uses. */
  private findCaptures(): void {
    const markers = this.units.map(({ code }) => [...code.matchAll(MARKERS)]);
    for (let changed = true; changed;) {
      changed = false;
      for (const unit of this.units.toReversed()) {
        const used = markers[unit.id].flatMap(([, kind, id]) =>
          kind === "v" || kind === "d"
            ? this.variables[Number(id)]
            : kind === "c"
              ? this.units[Number(id)].captures
              : [],
        );
        const captures = [...new Set(used)].filter(
          (variable) => variable.unit !== unit,
        );
        changed ||= captures.length > unit.captures.length;
        unit.captures = captures;
        for (const variable of captures) variable.isCaptured = true;
      }
    }
  }

  /** An inner class keeps no link to its outer instance, so it can be made only where that is in scope. */
  private checkRoots(): void {
    for (const root of this.units.filter(({ isRoot }) => isRoot)) {
      const [stray] = root.captures;
      if (!stray) continue;
      const { definition } = stray.unit;
      throw definition
        ? refusal(
            definition,
            `Making an inner class of ${definition.name.value} from outside it`,
          )
        : refusal(
            root.definition!,
            `Using the script's implicit ${stray.name} in an object`,
          );
    }
  }

  private expand(kind: string, id: number): string {
    if (kind === "v" || kind === "d") {
      const inCell =
        this.variables[id].isMutable && this.variables[id].isCaptured;
      if (kind === "v") return inCell ? `v${id}.value` : `v${id}`;
      return inCell ? `v${id} = $.cell` : `v${id} = `;
    }
    const names = this.units[id].captures.map((variable) => `v${variable.id}`);
    const spell = (write: (name: string, index: number) => string): string =>
      names.map(write).join("");
    if (kind === "c") return spell((name) => `${name}, `);
    if (kind === "k") return spell((name) => `this.${name} = ${name}; `);
    if (kind === "r") return spell((name) => `const ${name} = this.${name}; `);
    return names.length
      ? `(i, write, value) => ${spell((name, i) => `i === ${i} ? (write ? ${name} = value : ${name}) : `)}undefined`
      : "undefined";
  }
}
