import "./lineage.css";
import type { JSX } from "react";
import type { Trace } from "../../trace/trace";
import { JobTree } from "./JobTree";
import { RddGraph } from "./RddGraph";

/** The whole application: its jobs, stages and tasks beside its RDDs. */
export default function LineageView({ trace }: { trace: Trace }): JSX.Element {
  return (
    <div className="lineage">
      {trace.jobs.length > 0 && <JobTree trace={trace} />}
      <RddGraph trace={trace} />
    </div>
  );
}
