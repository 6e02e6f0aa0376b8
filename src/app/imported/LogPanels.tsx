import "../panels/advice.css";
import { useMemo, useState, type JSX } from "react";
import type { LoggedTrace } from "../../trace/logged";
import { skewsBySite, type Skew } from "../../trace/logged-skew";
import { jobOf } from "../../trace/logged-stages";
import { describeCaching, wordSkew } from "../../views/log/wording";
import { counted, placeOf, rddName } from "../../views/wording";
import Details from "../details/Details";
import { Capped } from "../panels/Capped";
import { Output } from "../panels/Output";
import { useRun } from "../state/run";
import { select, useSelection } from "../state/selection";
import { showView } from "../state/view";
import { Tabs } from "../Tabs";
import { showLoggedShuffle } from "./place";
import { Source } from "./Source";

/** The panels of a log or, while something is selected, its details. */
export function LogPanels({ trace }: { trace: LoggedTrace }): JSX.Element {
  const selection = useSelection((state) => state.selection);
  const { program, output, problem } =
    useRun(({ imported }) => imported?.file) ?? {};
  const cached = useMemo(
    () => trace.rdds.filter((rdd) => rdd.storageLevel),
    [trace],
  );
  const skews = useMemo(() => skewsBySite(trace), [trace]);
  // Only a run with `--master` and `--trace` has a program and its output beside its log.
  const panels: Record<string, JSX.Element> = {
    ...((output !== undefined || problem) && { Output: <Output /> }),
    Advice: <Advice trace={trace} skews={skews} />,
    "Cached RDDs": <Cached trace={trace} rdds={cached} />,
    ...(program && { Program: <Source fileName={program.fileName} /> }),
  };
  const tabs = Object.keys(panels);
  const [chosen, setTab] = useState("");
  const tab = tabs.includes(chosen) ? chosen : tabs[0];
  return (
    <>
      {selection && <Details trace={trace} selection={selection} />}
      <div className="pane" hidden={Boolean(selection)}>
        <div className="pane-bar panel-bar">
          <Tabs
            label="Panels"
            tabs={tabs}
            selected={tab}
            onSelect={setTab}
            counts={{
              Advice: skews.length,
              "Cached RDDs": cached.length,
            }}
          />
        </div>
        <div
          className="panel"
          role="tabpanel"
          aria-label={`${tab} panel`}
          tabIndex={0}
        >
          {panels[tab]}
        </div>
      </div>
    </>
  );
}

function Advice({
  trace,
  skews,
}: {
  trace: LoggedTrace;
  skews: Skew[][];
}): JSX.Element {
  if (skews.length === 0)
    return (
      <p className="hint">
        Nothing to advise. In a log, this looks for a task that read far more
        than its share of a shuffle.
      </p>
    );
  return (
    <Capped items={skews}>
      {([skew, ...others]) => {
        const { title, text } = wordSkew(trace, skew);
        const { id } = skew.stage;
        return (
          <article key={id} className="advice">
            <h2>{title}</h2>
            <p>
              {text}
              {others.length > 0 &&
                ` The same code is skewed in ${counted(others.length, "other stage")} too.`}
            </p>
            <button
              onClick={() =>
                showLoggedShuffle(jobOf(trace, id).id, id, "reader")
              }
            >
              Open the shuffle
            </button>
          </article>
        );
      }}
    </Capped>
  );
}

function Cached({
  trace,
  rdds,
}: {
  trace: LoggedTrace;
  rdds: LoggedTrace["rdds"];
}): JSX.Element {
  if (rdds.length === 0)
    return <p className="hint">No stage had a persisted RDD.</p>;
  return (
    <>
      <Capped items={rdds}>
        {(rdd) => (
          <article key={rdd.id} className="advice">
            <h2>
              <button
                onClick={() => {
                  showView("Lineage");
                  select({ kind: "operation", call: rdd.call.id });
                }}
              >
                {rddName(trace, rdd.id)}
              </button>{" "}
              {placeOf(rdd.call)}
            </h2>
            <p>{describeCaching(rdd)}</p>
          </article>
        )}
      </Capped>
      {rdds.every(({ logged }) => !logged.stored) && (
        <p className="hint">
          Spark logs the blocks that it stores only with
          spark.eventLog.logBlockUpdates.enabled.
        </p>
      )}
    </>
  );
}
