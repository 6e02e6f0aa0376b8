import { SharedVariables } from "../shared/shared-variables";
import { BuiltIns, STANDARD } from "./built-ins";
import type { ProgramCode, Rebuilt } from "./closure";
import { portableName, portableNamed } from "./portable";

/** The code that one process, the driver or an executor, knows without being sent it. */
export class ClassPath {
  readonly shared = new SharedVariables();
  private readonly globals = new BuiltIns();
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
    for (const [name, value] of Object.entries(code.globals)) {
      this.globals.add(`global:${name}`, value, 1);
    }
  }

  nameOf(value: object): string | undefined {
    return (
      portableName(value) ??
      STANDARD.names.get(value) ??
      this.globals.names.get(value)
    );
  }

  named(name: string): unknown {
    return (
      portableNamed(name) ??
      STANDARD.values.get(name) ??
      this.globals.values.get(name)
    );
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
}
