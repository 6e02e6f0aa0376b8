import type { CompiledProgram } from "../../language";
import { checkNesting, checkSourceLength } from "../../source-limits";
import { Emitter } from "./emitter";
import { parse } from "./parse";
import { findSites } from "./sites";

/**
 * TypeScript or JavaScript to a module that the driver runs and executors take functions from.
 * Types are erased, not checked: the editor checks them, and a run does not wait for it.
 */
export function compile(source: string): CompiledProgram {
  checkSourceLength(source);
  checkNesting(source);
  const parsed = parse(source);
  const sites = findSites(parsed);
  const emitter = new Emitter(parsed, sites);
  emitter.module();
  return {
    language: "ts",
    code: emitter.out.code,
    mappings: emitter.out.mappings,
    positions: emitter.positions,
    sites: [...sites.values()].map(({ site }) => site),
  };
}
