import type { Note } from "../../trace/trace";
import type { monaco } from "./monaco";

const MOST_NOTES = 20;
const RIGHT_MARGIN = 14;

/** The run's notes, each written out under its line. */
export class NoteZones {
  private zones: {
    id: string;
    zone: monaco.editor.IViewZone;
    card: HTMLElement;
  }[] = [];
  /** A note's height is known only once it is on screen, and changes with the editor's width. */
  private readonly sizes = new ResizeObserver(() =>
    requestAnimationFrame(() => this.fit()),
  );

  constructor(private readonly editor: monaco.editor.IStandaloneCodeEditor) {
    editor.onDidLayoutChange(() => this.fit());
  }

  show(notes: Note[]): void {
    if (notes.length + this.zones.length === 0) return;
    this.sizes.disconnect();
    this.editor.changeViewZones((view) => {
      for (const { id } of this.zones) view.removeZone(id);
      this.zones = notes.slice(0, MOST_NOTES).map(({ position, text }) => {
        const domNode = document.createElement("div");
        const card = domNode.appendChild(document.createElement("div"));
        card.className = "run-note";
        card.textContent = text;
        this.sizes.observe(card);
        const zone = {
          afterLineNumber: position.line,
          heightInPx: 64,
          domNode,
        };
        return { id: view.addZone(zone), zone, card };
      });
    });
    this.fit();
  }

  fade(): void {
    for (const { card } of this.zones) card.classList.add("stale");
  }

  private fit(): void {
    if (this.zones.length === 0) return;
    const { contentWidth } = this.editor.getLayoutInfo();
    this.editor.changeViewZones((view) => {
      for (const { id, zone, card } of this.zones) {
        card.style.width = `${contentWidth - RIGHT_MARGIN}px`;
        if (card.offsetHeight === 0) continue;
        zone.heightInPx = card.offsetHeight + 6;
        view.layoutZone(id);
      }
    });
  }
}
