import "../details/facts.css";
import type { JSX } from "react";
import type { Position } from "../../trace/trace";
import { goTo } from "../state/editor-focus";

export function LineLink({ position }: { position: Position }): JSX.Element {
  return (
    <button className="jump" onClick={() => goTo(position)}>
      line {position.line}
    </button>
  );
}
