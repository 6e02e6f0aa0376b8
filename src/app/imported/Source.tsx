import { useEffect, useRef, type JSX } from "react";
import { Listing } from "../present/Listing";
import { useEditorFocus } from "../state/editor-focus";

/** The program that ran, to read and not to edit. */
export function Source({ fileName }: { fileName: string }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(
    () =>
      useEditorFocus.subscribe(({ position }) => {
        const lines = frame.current!.querySelectorAll(".code-line");
        lines[(position?.line ?? 0) - 1]?.scrollIntoView({ block: "center" });
      }),
    [],
  );
  return (
    <div ref={frame} className="imported-source">
      <h2>
        {fileName} <span className="badge">read only</span>
      </h2>
      <Listing follows />
    </div>
  );
}
