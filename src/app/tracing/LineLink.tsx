import "../details/facts.css";
import type { JSX } from "react";
import type { Position } from "../../trace/trace";
import { showInEditor } from "../state/editor-focus";

export function LineLink({ position }: { position: Position }): JSX.Element {
  return (
    <button className="jump" onClick={() => showInEditor(position)}>
      line {position.line}
    </button>
  );
}
