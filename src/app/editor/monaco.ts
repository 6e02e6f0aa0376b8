// Monaco with just the features that a short program needs, and its workers bundled.
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeEditor/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/parameterHints/register";
import "monaco-editor/features/snippet/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import "monaco-editor/languages/definitions/typescript/register";
import * as monaco from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import { typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import { COMPILER_OPTIONS } from "../../lang/typescript/compiler-options";
import { DECLARATIONS } from "./declarations";
import "./scala/register";

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    label === "typescript" ? new TypeScriptWorker() : new EditorWorker(),
};

typescriptDefaults.setCompilerOptions({
  ...COMPILER_OPTIONS,
  allowNonTsExtensions: true,
});
typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
for (const [path, text] of Object.entries(DECLARATIONS))
  typescriptDefaults.addExtraLib(text, `file:///${path.split("/").at(-1)}`);

const COLOURS = {
  light: {
    base: "vs",
    back: "ffffff",
    text: "1b2230",
    quiet: "5d6879",
    keyword: "7c2fd6",
    string: "08754f",
    number: "1457c8",
    type: "0b6b7d",
  },
  dark: {
    base: "vs-dark",
    back: "11151c",
    text: "e3e8f0",
    quiet: "97a3b6",
    keyword: "c9a2ff",
    string: "7fdcae",
    number: "8db9ff",
    type: "7ad4e6",
  },
} as const;

for (const [name, colours] of Object.entries(COLOURS)) {
  monaco.editor.defineTheme(name, {
    base: colours.base,
    inherit: true,
    rules: [
      { token: "", foreground: colours.text },
      { token: "delimiter", foreground: colours.text },
      { token: "variable", foreground: colours.text },
      { token: "constant", foreground: colours.keyword },
      { token: "comment", foreground: colours.quiet },
      { token: "keyword", foreground: colours.keyword },
      { token: "string", foreground: colours.string },
      { token: "regexp", foreground: colours.string },
      { token: "number", foreground: colours.number },
      { token: "type", foreground: colours.type },
    ],
    colors: {
      "editor.background": `#${colours.back}`,
      "editorLineNumber.foreground": `#${colours.quiet}`,
      "editorLineNumber.activeForeground": `#${colours.text}`,
    },
  });
}

export { monaco };
