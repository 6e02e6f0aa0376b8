import type { Language } from "../../lang/language";
import { tryCompiling } from "../compilation";

/** Makes this Web Worker answer each source with its `Compilation`. */
export function serveCompiler(compile: Language["compile"]): void {
  self.onmessage = ({ data }: MessageEvent<string>) =>
    self.postMessage(tryCompiling(compile, data));
}
