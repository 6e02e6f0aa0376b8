import { runInline } from "../cluster/run-inline";
import type { Runner } from "./check";

export const runProgram: Runner = ({ code, language, settings }) =>
  runInline(code, { language, fileName: `main.${language}`, ...settings });
