import "./listing.css";
import { useEffect, useRef, type JSX } from "react";
import { stepAt } from "../../views/flow/scene";
import { lineAt } from "../../views/flow/stops";
import { usePlayer } from "../state/player";
import { useProgram } from "../state/program";
import { useRun } from "../state/run";
import { linesAround, linesOf, type Line } from "./excerpts";

/** The line at work, or else the one that failed. */
function useCurrentLine(): { line?: number; isWide: boolean } {
  const failed = useRun(({ problem }) => problem?.position?.line);
  const line = usePlayer(({ scene, time }) => scene && lineAt(scene, time));
  const isWide = usePlayer(
    ({ scene, time }) => scene?.steps[stepAt(scene, time)].tone === "wide",
  );
  return { line: line ?? failed, isWide };
}

/** The code that the picture came of. */
function useCodeThatRan(): string {
  const written = useProgram(({ program }) => program.code);
  return (
    useRun(({ code, imported }) =>
      imported ? (imported.file.program?.source ?? "") : code,
    ) ?? written
  );
}

export function CodeLine({
  line: { number, text },
  isCurrent,
  isWide,
}: {
  line: Line;
  isCurrent: boolean;
  isWide: boolean;
}): JSX.Element {
  return (
    <div
      className={isCurrent && isWide ? "code-line wide" : "code-line"}
      aria-current={isCurrent ? "step" : undefined}
    >
      <span>{number}</span>
      <code title={text}>{text}</code>
    </div>
  );
}

export function CurrentCode(): JSX.Element {
  const code = useCodeThatRan();
  const { line, isWide } = useCurrentLine();
  const lines =
    line === undefined ? linesOf(code).slice(-2) : linesAround(code, line);
  return (
    <section className="current-code" aria-label="Current code">
      {lines.map((each) => (
        <CodeLine
          key={each.number}
          line={each}
          isCurrent={each.number === line}
          isWide={isWide}
        />
      ))}
    </section>
  );
}

/** The whole program, to read. If it `follows`, the line at work is marked and kept in view. */
export function Listing({ follows }: { follows: boolean }): JSX.Element {
  const frame = useRef<HTMLElement>(null);
  const code = useCodeThatRan();
  const { line, isWide } = useCurrentLine();
  useEffect(() => {
    const listing = frame.current!;
    const current = listing.querySelector<HTMLElement>("[aria-current]");
    // scrollIntoView would also scroll the page around an embed.
    listing.scrollTop = current
      ? current.offsetTop - listing.clientHeight / 2
      : 0;
  }, [line, code]);
  return (
    <section ref={frame} className="listing" aria-label="Code" tabIndex={0}>
      {linesOf(code).map((each) => (
        <CodeLine
          key={each.number}
          line={each}
          isCurrent={follows && each.number === line}
          isWide={isWide}
        />
      ))}
    </section>
  );
}
