import { lazy, Suspense, type JSX } from "react";
import { useRun } from "../state/run";
import { useSelection } from "../state/selection";
import { BottomPanel } from "./BottomPanel";

const Details = lazy(() => import("../details/Details"));

/** The panels or, while something is selected, its details. A result is explained where it is listed. */
export function LowerPane(): JSX.Element {
  const trace = useRun((state) => state.trace);
  const selection = useSelection((state) => state.selection);
  const explains = trace && selection && selection.kind !== "result";
  return (
    <>
      {explains && (
        <Suspense>
          <Details trace={trace} selection={selection} />
        </Suspense>
      )}
      <BottomPanel isHidden={Boolean(explains)} />
    </>
  );
}
