import { group } from "d3-array";
import { methodOf } from "../../views/wording";
import { toggle } from "../state/selection";
import type { LineValue } from "./line-values";
import { monaco } from "./monaco";
import { fitNote } from "./note-fit";
import type { PlacedOperation } from "./operation-marks";

const RIGHT_MARGIN = 4;

/**
 * Tags and values after the ends of their lines. They are widgets, not injected text, so that they
 * never wrap a line or move the cursor.
 */
export class LineNotes {
  private notes: monaco.editor.IContentWidget[] = [];

  constructor(
    private readonly editor: monaco.editor.IStandaloneCodeEditor,
    private readonly model: monaco.editor.ITextModel,
  ) {
    editor.onDidLayoutChange(() => {
      for (const note of this.notes) editor.layoutContentWidget(note);
    });
  }

  show(
    operations: PlacedOperation[],
    values: LineValue[],
    isStale: boolean,
  ): void {
    for (const note of this.notes) this.editor.removeContentWidget(note);
    const tagged = group(operations, ({ range }) => range.startLineNumber);
    const byLine = new Map(values.map((value) => [value.line, value]));
    this.notes = [...new Set([...tagged.keys(), ...byLine.keys()])]
      .filter((line) => line >= 1 && line <= this.model.getLineCount())
      .sort((a, b) => a - b)
      .map((line) =>
        this.note(line, tagged.get(line) ?? [], byLine.get(line), isStale),
      );
    for (const note of this.notes) this.editor.addContentWidget(note);
  }

  private note(
    line: number,
    operations: PlacedOperation[],
    value: LineValue | undefined,
    isStale: boolean,
  ): monaco.editor.IContentWidget {
    const { editor } = this;
    const column = this.model.getLineMaxColumn(line);
    const position = { lineNumber: line, column };
    const holder = document.createElement("div");
    const row = append(holder, isStale ? "line-note stale" : "line-note");
    const tags = operations.flatMap(({ call, calls, tags }) =>
      tags.map((tag) => {
        const node = append(row, `line-tag ${tag.kind}`);
        node.dataset.call = calls.join(" ");
        // On a crowded line, the tag may be all that is left to point at.
        node.title = [
          `${methodOf(call)}: ${tag.text}. Click for why.`,
          value?.full,
        ]
          .filter(Boolean)
          .join("\n");
        node.onclick = () => toggle({ kind: "operation", call: tag.call });
        return { ...tag, node };
      }),
    );
    const valueNode = value && append(row, "line-value");
    if (valueNode) valueNode.title = value.full;
    row.onmousedown = (event) => {
      event.preventDefault();
      editor.setPosition(position);
      editor.focus();
    };
    return {
      getId: () => `note-${line}`,
      getDomNode: () => holder,
      getPosition: () => ({
        position,
        preference: [monaco.editor.ContentWidgetPositionPreference.EXACT],
      }),
      afterRender(_preference, coordinate) {
        if (!coordinate) return;
        const { contentWidth } = editor.getLayoutInfo();
        const room = contentWidth - coordinate.left - RIGHT_MARGIN;
        const shown = fitNote(room, tags, value?.brief);
        row.style.maxWidth = `${room}px`;
        for (const [index, { node }] of tags.entries()) {
          const text = shown.tags[index];
          node.hidden = text === "";
          node.textContent = text;
          node.classList.toggle("initial", text.length === 1);
          node.classList.toggle(
            "leading",
            index === shown.tags.findIndex(Boolean),
          );
        }
        if (valueNode) valueNode.textContent = shown.value;
      },
    };
  }
}

function append(parent: HTMLElement, className: string): HTMLElement {
  const child = document.createElement("span");
  child.className = className;
  return parent.appendChild(child);
}
