import "./facts.css";
import { Fragment, type JSX, type ReactNode } from "react";
import type { Selection } from "../../trace/selection";
import type { Trace } from "../../trace/trace";
import { formatCount } from "../../views/wording";
import { movePlayerTo } from "../lineage/visit";
import { select } from "../state/selection";
import { showView, useView } from "../state/view";

/** Named values. Those that are absent or false are left out. */
export function Facts({ of }: { of: Record<string, ReactNode> }): JSX.Element {
  return (
    <dl className="facts">
      {Object.entries(of).map(
        ([name, value]) =>
          Boolean(value) && (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}

/** Words that lead to the details of something else. */
export function Jump({
  trace,
  to,
  children,
}: {
  trace: Trace;
  to: Selection;
  children: ReactNode;
}): JSX.Element {
  return (
    <button
      className="jump"
      onClick={({ currentTarget }) => {
        // This button is about to go, and the focus must not go with it.
        currentTarget.closest<HTMLElement>(".details-body")?.focus();
        select(to);
        movePlayerTo(trace, to);
      }}
    >
      {children}
    </button>
  );
}

/** Leads from the lineage to the animation, where the player is waiting. */
export function WatchButton(): JSX.Element | null {
  const view = useView((state) => state.view);
  if (view !== "Lineage") return null;
  return (
    <button className="small" onClick={() => showView("Data flow")}>
      Show in the data flow
    </button>
  );
}

const MOST = 12;

/** The first few of a list that may be long, and how many more there are. */
export function Few<T>({
  items,
  children,
}: {
  items: T[];
  children: (item: T, index: number) => ReactNode;
}): JSX.Element {
  return (
    <>
      {items.slice(0, MOST).map((item, index) => (
        <div key={index} className="one-of-few">
          {children(item, index)}
        </div>
      ))}
      {items.length > MOST && (
        <div className="quiet">and {formatCount(items.length - MOST)} more</div>
      )}
    </>
  );
}
