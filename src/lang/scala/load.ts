import type { Process } from "../../engine/process";
import { ACCESS, type Stamped } from "../../engine/serializer/closure";
import type { Position } from "../../trace/trace";
import { evaluate } from "../evaluate";
import type { CompiledProgram, LoadedProgram } from "../language";
import { SCALA } from "./api/dialect";
import { Session } from "./api/spark-context";
import { Runtime } from "./runtime/runtime";
import type { StaticState } from "./runtime/statics";
import { asTaskFailure, asThrowable, Exit } from "./values/throwable";
import "./api/index";

interface Module {
  main(sc: Session, spark: Session): void;
  factories: (() => Stamped)[];
}

export function load(
  program: CompiledProgram,
  process: Process,
  name: string,
): LoadedProgram {
  const { sites, positions } = program;
  const script = evaluate<(runtime: Runtime) => Module>(program, name);
  const runtime = new Runtime(process);
  const { main, factories } = script.value(runtime);
  runtime.link();
  const lastCall = (): Position | undefined =>
    positions[runtime.lastCall ?? -1];

  return {
    dialect: SCALA,
    sites,
    globals: runtime.globals,
    async run(context, onValue) {
      Object.assign(runtime, { context, onValue });
      const session = Session.of(context);
      try {
        main(session, session);
      } catch (error) {
        if (!(error instanceof Exit) || error.status !== 0)
          throw asThrowable(error);
      }
    },
    rebuild(site) {
      const made = factories[site]();
      return [made, (index, value) => made[ACCESS]!(index, true, value)];
    },
    statics: {
      capture: (classPath) => runtime.capture(classPath),
      restore: (state, classPath) =>
        runtime.restore(state as StaticState, classPath),
      verify: () => runtime.verify(),
    },
    translateError: asTaskFailure,
    callPosition: () => lastCall() ?? { line: 1, column: 1 },
    locate: (error) => script.locate(error) ?? lastCall(),
  };
}
