import { SharedVariables } from "../shared/shared-variables";
import type { ProgramCode, Rebuilt } from "./closure";
import { portableName, portableNamed } from "./portable";

// prettier-ignore
const STANDARD_GLOBALS = [
  "Object", "Array", "String", "Number", "Boolean", "BigInt", "Symbol", "Math", "JSON", "Date",
  "RegExp", "Map", "Set", "Error", "TypeError", "RangeError", "SyntaxError", "ReferenceError",
  "URIError", "parseInt", "parseFloat", "isNaN", "isFinite", "encodeURIComponent",
  "decodeURIComponent", "encodeURI", "decodeURI", "structuredClone", "Int8Array", "Uint8Array",
  "Uint8ClampedArray", "Int16Array", "Uint16Array", "Int32Array", "Uint32Array", "Float32Array",
  "Float64Array", "BigInt64Array", "BigUint64Array",
];

/** The code that one process, the driver or an executor, knows without being sent it. */
export class ClassPath {
  readonly shared = new SharedVariables();
  private readonly builtIns = new Map<string, unknown>();
  private readonly builtInNames = new Map<unknown, string>();
  private readonly classIds = new Map<object, string>();
  private readonly classes = new Map<
    string,
    { made: object; supply?: Rebuilt[1] }
  >();
  private readonly current = new Set<string>();

  /** `process` tells classes made here from those made elsewhere. */
  constructor(
    readonly code: ProgramCode,
    private readonly process: string,
  ) {
    const scope = globalThis as unknown as Record<string, unknown>;
    for (const name of STANDARD_GLOBALS)
      this.addBuiltIn(`js:${name}`, scope[name], 2);
    for (const [name, value] of Object.entries(code.globals)) {
      this.addBuiltIn(`global:${name}`, value, 1);
    }
  }

  nameOf(value: object): string | undefined {
    return portableName(value) ?? this.builtInNames.get(value);
  }

  named(name: string): unknown {
    return portableNamed(name) ?? this.builtIns.get(name);
  }

  /** A class keeps one identity everywhere, so `instanceof` holds for whatever arrives. */
  classId(made: object): string {
    let id = this.classIds.get(made);
    if (id === undefined) {
      id = `${this.process}:${this.classIds.size}`;
      this.classIds.set(made, id);
      this.classes.set(id, { made });
    }
    return id;
  }

  /**
   * The class with this id. It comes with `supply` when it should take the variables and
   * statics that arrived with it: the first time in each task, and never where it was defined.
   */
  loadClass(
    id: string,
    rebuild: () => Rebuilt,
  ): { made: object; supply?: Rebuilt[1] } {
    let known = this.classes.get(id);
    if (!known) {
      const [made, supply] = rebuild();
      known = { made, supply };
      this.classes.set(id, known);
      this.classIds.set(made, id);
    }
    if (this.current.has(id)) return { made: known.made };
    this.current.add(id);
    return known;
  }

  startTask(): void {
    this.current.clear();
    this.shared.accumulators = [];
  }

  private addBuiltIn(name: string, value: unknown, depth: number): void {
    const isCode =
      typeof value === "function" ||
      (typeof value === "object" && value !== null);
    if (!isCode) return;
    this.builtIns.set(name, value);
    if (!this.builtInNames.has(value)) this.builtInNames.set(value, name);
    if (depth === 0) return;
    const members = Object.getOwnPropertyDescriptors(value);
    for (const [member, descriptor] of Object.entries(members)) {
      if (member === "constructor") continue;
      this.addBuiltIn(
        `${name}.${member}`,
        descriptor.value,
        member === "prototype" ? depth - 1 : 0,
      );
    }
  }
}
