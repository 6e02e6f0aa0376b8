import { editCode } from "../state/language";
import { useProgram } from "../state/program";
import { useTheme } from "../state/theme";
import { annotate } from "./annotations";
import { monaco } from "./monaco";
import { dimTranscripts } from "./scala/dim-transcript";

const FONT = '"JetBrains Mono Variable"';
const LANGUAGES = { ts: "typescript", scala: "scala" };

/** Puts Monaco in `host`, tied to the program. `typingIn` gives a text area whose cursor to take over. */
export async function mountEditor(
  host: HTMLElement,
  typingIn: () => HTMLTextAreaElement | undefined,
): Promise<void> {
  // Monaco measures the font once, so it has to be there first.
  await document.fonts.load(`13px ${FONT}`).catch(() => {});
  const { code, language } = useProgram.getState().program;
  const model = monaco.editor.createModel(
    code,
    LANGUAGES[language],
    monaco.Uri.parse("file:///main.ts"),
  );
  const editor = monaco.editor.create(host, {
    model,
    theme: useTheme.getState().theme,
    ariaLabel: "Program",
    automaticLayout: true,
    fontFamily: `${FONT}, monospace`,
    fontSize: 13,
    lineHeight: 22,
    tabSize: 2,
    padding: { top: 14, bottom: 14 },
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 14,
    wordBasedSuggestions: "currentDocument",
    folding: false,
    renderFinalNewline: "on",
    wordWrap: "on",
    wrappingIndent: "deepIndent",
    minimap: { enabled: false },
    guides: { indentation: false },
    bracketPairColorization: { enabled: false },
    renderLineHighlight: "none",
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    scrollBeyondLastLine: false,
    scrollbar: {
      verticalScrollbarSize: 8,
      useShadows: false,
      alwaysConsumeMouseWheel: false,
    },
    fixedOverflowWidgets: true,
  });
  model.updateOptions({
    bracketColorizationOptions: {
      enabled: false,
      independentColorPoolPerBracketType: false,
    },
  });

  const area = typingIn();
  if (area) {
    const [start, end] = [area.selectionStart, area.selectionEnd].map(
      (offset) => model.getPositionAt(offset),
    );
    editor.setSelection(monaco.Selection.fromPositions(start, end));
    editor.focus();
  }

  // Tab indents, so a keyboard needs a way out: right after Escape, it moves the focus.
  editor.onKeyDown(({ browserEvent: { key } }) => {
    if (key !== "Tab" && key !== "Shift")
      editor.updateOptions({ tabFocusMode: key === "Escape" });
  });
  editor.onDidBlurEditorText(() =>
    editor.updateOptions({ tabFocusMode: false }),
  );

  let isLoading = false;
  model.onDidChangeContent(
    ({ changes }) =>
      isLoading ||
      editCode(model.getValue(), changes.map(({ text }) => text).join("\n")),
  );
  useProgram.subscribe(({ program }, before) => {
    if (program.language !== before.program.language)
      monaco.editor.setModelLanguage(model, LANGUAGES[program.language]);
    if (
      program.code === before.program.code ||
      program.code === model.getValue()
    )
      return;
    isLoading = true;
    model.setValue(program.code);
    isLoading = false;
  });
  useTheme.subscribe(({ theme }) => monaco.editor.setTheme(theme));
  annotate(editor, model);
  dimTranscripts(editor, model);
}
