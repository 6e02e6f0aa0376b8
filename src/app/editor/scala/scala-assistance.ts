import * as monaco from "monaco-editor/editor";
import { useRun } from "../../state/run";
import { receiverAt } from "./receiver";
import { REFERENCE, type Member } from "./reference";

type Model = monaco.editor.ITextModel;

/** Gives Scala models completion and hover docs for Spark's API. */
export function assistScala(): void {
  monaco.languages.registerCompletionItemProvider("scala", {
    triggerCharacters: ["."],
    provideCompletionItems: complete,
  });
  monaco.languages.registerHoverProvider("scala", { provideHover: hover });
}

function complete(
  model: Model,
  position: monaco.Position,
): monaco.languages.CompletionList {
  const range = rangeOf(model.getWordUntilPosition(position), position);
  const members = [...(membersAt(model, range)?.values() ?? [])];
  return {
    suggestions: members
      .filter(({ name }) => /^\w+$/.test(name))
      .map((member) => ({
        label: member.name,
        kind: monaco.languages.CompletionItemKind.Method,
        insertText: member.name,
        detail: `${member.receiver}.${member.name}${member.signatures[0]}`,
        documentation: { value: member.doc },
        range,
      })),
  };
}

function hover(
  model: Model,
  position: monaco.Position,
): monaco.languages.Hover | undefined {
  const word = model.getWordAtPosition(position);
  if (!word) return undefined;
  const range = rangeOf(word, position);
  const member = membersAt(model, range)?.get(word.word);
  return (
    member && { range, contents: describe(member).map((value) => ({ value })) }
  );
}

function rangeOf(
  { startColumn, endColumn }: monaco.editor.IWordAtPosition,
  { lineNumber }: monaco.Position,
): monaco.Range {
  return new monaco.Range(lineNumber, startColumn, lineNumber, endColumn);
}

function membersAt(
  model: Model,
  range: monaco.Range,
): Map<string, Member> | undefined {
  const rdds = useRun.getState().trace?.rdds ?? [];
  const receiver = receiverAt(
    model.getValue(),
    model.getOffsetAt(range.getStartPosition()),
    REFERENCE,
    new Set(rdds.flatMap(({ variable }) => variable ?? [])),
  );
  return receiver ? REFERENCE.get(receiver) : undefined;
}

function describe({ name, receiver, signatures, doc }: Member): string[] {
  const lines = signatures.map((signature) => `def ${name}${signature}`);
  return [["```scala", `// on ${receiver}`, ...lines, "```"].join("\n"), doc];
}
