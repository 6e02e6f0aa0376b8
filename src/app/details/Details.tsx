import "./details.css";
import type { JSX } from "react";
import { isLogged } from "../../trace/logged";
import type { Selection, SelectionOf } from "../../trace/selection";
import type { Trace } from "../../trace/trace";
import { Icon } from "../Icon";
import { LogDetails } from "../imported/LogDetails";
import { ErrorBoundary } from "../picture/ErrorBoundary";
import { BlockDetails } from "../shuffle/BlockDetails";
import { select } from "../state/selection";
import { DependencyDetails } from "./DependencyDetails";
import { ElementDetails } from "./ElementDetails";
import { JobDetails } from "./JobDetails";
import { OperationDetails } from "./OperationDetails";
import { PartitionDetails } from "./PartitionDetails";
import { StageDetails } from "./StageDetails";
import { TaskDetails } from "./TaskDetails";

export interface DetailsProps<Kind extends Selection["kind"]> {
  trace: Trace;
  selection: SelectionOf<Kind>;
}

type Explainer<Kind extends Selection["kind"]> = (
  props: DetailsProps<Kind>,
) => JSX.Element | null;

const EXPLAINERS: { [Kind in Selection["kind"]]?: Explainer<Kind> } = {
  blocks: BlockDetails,
  dependency: DependencyDetails,
  element: ElementDetails,
  job: JobDetails,
  operation: OperationDetails,
  partition: PartitionDetails,
  stage: StageDetails,
  task: TaskDetails,
};

/** Explains the selected thing. It lies over the output, so that neither code nor picture moves. */
export default function Details({
  trace,
  selection,
}: DetailsProps<Selection["kind"]>): JSX.Element | null {
  const Shown = EXPLAINERS[selection.kind] as
    Explainer<Selection["kind"]> | undefined;
  if (!Shown) return null;
  return (
    <section className="pane details" aria-label="Details">
      <button
        className="bare close"
        aria-label="Close"
        onClick={() => select()}
      >
        <Icon name="close" />
      </button>
      <div className="details-body" tabIndex={0} aria-live="polite">
        <ErrorBoundary resetOn={selection}>
          {isLogged(trace) ? (
            <LogDetails trace={trace} selection={selection} />
          ) : (
            <Shown trace={trace} selection={selection} />
          )}
        </ErrorBoundary>
      </div>
    </section>
  );
}
