import { readTranscript } from "../../../lang/scala/compiler/transcript";
import { monaco } from "../monaco";

/** Greys what a spark-shell transcript has beside its code: prompts, and what the shell answered. */
export function dimTranscripts(
  editor: monaco.editor.IStandaloneCodeEditor,
  model: monaco.editor.ITextModel,
): void {
  const dimmed = editor.createDecorationsCollection();
  const update = (): void => {
    const isScala = model.getLanguageId() === "scala";
    const transcript = isScala ? readTranscript(model.getValue()) : undefined;
    dimmed.set(
      (transcript?.code.split("\n") ?? []).map((code, index) => {
        const line = index + 1;
        const end = code.search(/\S/) + 1 || model.getLineMaxColumn(line);
        return {
          range: new monaco.Range(line, 1, line, end),
          options: { inlineClassName: "not-code" },
        };
      }),
    );
  };
  model.onDidChangeContent(update);
  model.onDidChangeLanguage(update);
  update();
}
