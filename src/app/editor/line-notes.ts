import type { LineTag } from "../../trace/line-tags";
import type { LineValue } from "./line-values";
import { monaco } from "./monaco";

/** Room for the scroll bar. */
const RIGHT_MARGIN = 8;
/** Enough for a mark to point at, which a crowded line keeps even at its tag's expense. */
const LEAST_ROOM = 18;
const TAG_WIDTH: Record<LineTag, number> = { narrow: 65, wide: 52, action: 61 };

type Note = monaco.editor.IContentWidget;

/**
 * Values after the ends of their lines, and after their tags. They are widgets, not injected text,
 * so that they never wrap a line or move the cursor.
 */
export class LineNotes {
  private notes: Note[] = [];

  constructor(
    private readonly editor: monaco.editor.IStandaloneCodeEditor,
    private readonly model: monaco.editor.ITextModel,
  ) {
    editor.onDidLayoutChange(() => {
      for (const note of this.notes) editor.layoutContentWidget(note);
    });
  }

  show(values: LineValue[], tags: Map<number, LineTag>): void {
    for (const note of this.notes) this.editor.removeContentWidget(note);
    this.notes = values
      .filter(({ line }) => line >= 1 && line <= this.model.getLineCount())
      .map((value) => this.note(value, tags.get(value.line)));
    for (const note of this.notes) this.editor.addContentWidget(note);
  }

  private note({ line, brief, full }: LineValue, tag?: LineTag): Note {
    const { editor } = this;
    const position = {
      lineNumber: line,
      column: this.model.getLineMaxColumn(line),
    };
    const holder = document.createElement("div");
    holder.className = "line-note";
    const value = holder.appendChild(document.createElement("span"));
    Object.assign(value, { className: "line-value", title: full });
    value.onmousedown = (event) => {
      event.preventDefault();
      editor.setPosition(position);
      editor.focus();
    };
    return {
      getId: () => `value-${line}`,
      getDomNode: () => holder,
      getPosition: () => ({
        position,
        preference: [monaco.editor.ContentWidgetPositionPreference.EXACT],
      }),
      afterRender(_preference, coordinate) {
        if (!coordinate) return;
        const indent = 12 + (tag ? TAG_WIDTH[tag] : 0);
        const { contentWidth } = editor.getLayoutInfo();
        const free = contentWidth - coordinate.left - RIGHT_MARGIN;
        const left = Math.max(2, Math.min(indent, free - LEAST_ROOM));
        const isCrowded = free - left < 2 * LEAST_ROOM && brief.length > 2;
        value.textContent = isCrowded ? "…" : brief;
        value.classList.toggle("over-tag", left < indent);
        value.style.left = `${left}px`;
        value.style.maxWidth = `${Math.max(free - left, LEAST_ROOM)}px`;
      },
    };
  }
}
