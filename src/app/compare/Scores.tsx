import { useMemo, type JSX } from "react";
import { SIDES } from "../../project/variants";
import {
  costOf,
  describeCosts,
  describeOutcomes,
  type Cost,
} from "../../views/compare/difference";
import { formatBytes, formatCount } from "../../views/wording";
import { useBothRuns } from "../state/compare";

const FIGURES: [keyof Cost, string][] = [
  ["jobs", "Jobs"],
  ["stages", "Stages run"],
  ["tasks", "Tasks"],
  ["records", "Records shuffled"],
  ["bytes", "Bytes shuffled"],
  ["computed", "Partitions computed"],
  ["reused", "Partitions reused"],
];

const LONGEST_BAR = 40;

/** What each whole run cost, and how they differ. */
export function Scores(): JSX.Element {
  const { A, B } = useBothRuns(
    ({ state, code, trace, output, isOutputCut }) => ({
      state,
      code,
      trace,
      output,
      isOutputCut,
    }),
  );
  const a = useMemo(() => A.trace && costOf(A.trace), [A.trace]);
  const b = useMemo(() => B.trace && costOf(B.trace), [B.trace]);
  const [lead, rest] = useMemo(() => {
    const failed = SIDES.filter((side) => ({ A, B })[side].state === "failed");
    if (A.state === "running" || B.state === "running") return ["Running…", ""];
    if (failed.length > 0)
      return [
        `${failed.join(" and ")} failed.`,
        "A run that failed is counted as far as it got.",
      ];
    if (!a || !b) return ["Nothing to compare yet.", "Run runs both."];
    if (A.code === B.code)
      return [
        "A and B are the same code.",
        "Change one and run again, or choose a ready pair above the editor.",
      ];
    return [
      describeCosts(a, b),
      describeOutcomes({ ...A, trace: A.trace! }, { ...B, trace: B.trace! }),
    ];
  }, [A, B, a, b]);

  return (
    <section className="scores" aria-label="Differences" tabIndex={0}>
      <p role="status">
        <strong>{lead}</strong> {rest}
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">Whole run</th>
            <th scope="col">A</th>
            <th scope="col">B</th>
          </tr>
        </thead>
        <tbody>
          {FIGURES.map(([figure, name]) => (
            <Figure
              key={figure}
              name={name}
              values={[a?.[figure], b?.[figure]]}
              format={figure === "bytes" ? formatBytes : formatCount}
              isShuffled={figure === "records" || figure === "bytes"}
            />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Figure({
  name,
  values,
  format,
  isShuffled,
}: {
  name: string;
  values: (number | undefined)[];
  format(value: number): string;
  isShuffled: boolean;
}): JSX.Element {
  const differs = !values.includes(undefined) && values[0] !== values[1];
  const largest = Math.max(...values.map((value) => value ?? 0));
  return (
    <tr className={differs ? "differs" : undefined}>
      <th scope="row">{name}</th>
      {values.map((value, index) => (
        <td key={index}>
          {value === undefined ? "–" : format(value)}
          {differs && (
            <i
              className={isShuffled ? "wide" : undefined}
              style={{ width: (LONGEST_BAR * value!) / largest }}
            />
          )}
        </td>
      ))}
    </tr>
  );
}
