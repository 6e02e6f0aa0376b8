import type { LineTag } from "../../trace/line-tags";
import type { LineValue } from "./line-values";
import { monaco } from "./monaco";
import { fitNote } from "./note-fit";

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

  show(tags: Map<number, LineTag>, values: LineValue[]): void {
    for (const note of this.notes) this.editor.removeContentWidget(note);
    const byLine = new Map(values.map((value) => [value.line, value]));
    this.notes = [...new Set([...tags.keys(), ...byLine.keys()])]
      .filter((line) => line >= 1 && line <= this.model.getLineCount())
      .sort((a, b) => a - b)
      .map((line) => this.note(line, tags.get(line), byLine.get(line)));
    for (const note of this.notes) this.editor.addContentWidget(note);
  }

  private note(
    line: number,
    tag?: LineTag,
    value?: LineValue,
  ): monaco.editor.IContentWidget {
    const { editor } = this;
    const column = this.model.getLineMaxColumn(line);
    const position = { lineNumber: line, column };
    const holder = document.createElement("div");
    const row = append(holder, "line-note");
    const tagNode = tag && append(row, `line-tag ${tag}`);
    const valueNode = value && append(row, "line-value");
    if (valueNode) valueNode.title = value.full;
    // On a crowded line, the tag may be all that is left to point at.
    if (tagNode) tagNode.title = value ? `${tag}\n${value.full}` : tag;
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
        const shown = fitNote(room, tag, value?.brief);
        row.style.maxWidth = `${room}px`;
        tagNode?.classList.toggle("initial", shown.tag !== tag);
        if (tagNode) tagNode.textContent = shown.tag;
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
