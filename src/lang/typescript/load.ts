import type { Process } from "../../engine/process";
import type { Rebuilt } from "../../engine/serializer/closure";
import { evaluate } from "../evaluate";
import type { CompiledProgram, LoadedProgram } from "../language";
import { TYPESCRIPT } from "./api/dialect";
import { createGlobals, type Globals } from "./api/globals";
import { SparkContext } from "./api/spark-context";
import { Hooks } from "./hooks";

interface Module {
  main(sc: SparkContext): Promise<void>;
  factories: ((superclass: unknown) => Rebuilt)[];
}

export function load(
  program: CompiledProgram,
  process: Process,
  name: string,
): LoadedProgram {
  const { sites, positions } = program;
  const script = evaluate<(hooks: Hooks, globals: Globals) => Module>(
    program,
    name,
  );
  const hooks = new Hooks();
  const { globals, attach } = createGlobals(process);
  const { main, factories } = script.value(hooks, globals);

  return {
    dialect: TYPESCRIPT,
    sites,
    globals,
    run(context, onValue) {
      hooks.context = context;
      // The page shows no values beside TypeScript, whose editor has types to show.
      if (context.settings.echo) hooks.onValue = onValue;
      const sc = new SparkContext(context, hooks.classes);
      attach(sc);
      hooks.exports = { ...globals, sc };
      return main(sc);
    },
    rebuild(site, superclass) {
      const rebuilt = factories[site](superclass);
      // `const A = class {}` is named by an assignment that the factory does not repeat.
      if (sites[site].isClass)
        Object.defineProperty(rebuilt[0], "name", { value: sites[site].name });
      return rebuilt;
    },
    callPosition: () =>
      positions[hooks.lastCall ?? -1] ?? { line: 1, column: 1 },
    locate(error) {
      const thrownHere =
        hooks.lastThrow && Object.is(hooks.lastThrow.value, error);
      return (
        script.locate(error) ??
        (thrownHere ? positions[hooks.lastThrow!.place] : undefined)
      );
    },
  };
}
