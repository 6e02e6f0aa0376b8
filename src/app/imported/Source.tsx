import { useEffect, useMemo, useRef, type JSX } from "react";
import type { TraceFile } from "../../trace/trace-file";
import { lineAt } from "../../views/flow/stops";
import { useEditorFocus } from "../state/editor-focus";
import { usePlayer } from "../state/player";
import { useRun } from "../state/run";

/** The program that ran, to read and not to edit. The line at work follows the player. */
export function Source({
  fileName,
  source,
}: NonNullable<TraceFile["program"]>): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const current = usePlayer(({ scene, time }) => scene && lineAt(scene, time));
  const failed = useRun(({ problem }) => problem?.position?.line);
  const lines = useMemo(() => source.trimEnd().split(/\r\n?|\n/), [source]);
  const reveal = (line = 0) =>
    list.current?.children[line - 1]?.scrollIntoView({ block: "nearest" });
  useEffect(() => void reveal(current ?? failed), [current, failed]);
  useEffect(
    () => useEditorFocus.subscribe(({ position }) => reveal(position?.line)),
    [],
  );
  return (
    <div className="source">
      <h2>
        {fileName} <span className="badge">read only</span>
      </h2>
      <ol ref={list}>
        {lines.map((text, index) => (
          <li
            key={index}
            aria-current={index + 1 === current || undefined}
            className={index + 1 === failed ? "failed" : undefined}
          >
            {text}
          </li>
        ))}
      </ol>
    </div>
  );
}
