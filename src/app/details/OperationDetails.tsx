import type { JSX } from "react";
import { callsOf } from "../../trace/calls";
import { relationsOf } from "../../trace/relations";
import type { Call, CaptureRecord, Trace } from "../../trace/trace";
import { describeUsage } from "../../views/lineage/usage";
import { inputsOfCall } from "../../views/reasons/call-inputs";
import { whyDependency } from "../../views/reasons/why-dependency";
import { whyJob } from "../../views/reasons/why-job";
import { formatBytes, listed, methodOf } from "../../views/wording";
import { Sentence } from "../Sentence";
import { EdgeJump, RddLine } from "./DependencyDetails";
import type { DetailsProps } from "./Details";
import { Facts, Few, Jump } from "./Facts";

const HOW_IT_TRAVELS: Record<CaptureRecord["kind"], string> = {
  value: "a copy in each task",
  function: "function",
  class: "class",
  accumulator: "accumulator: each task’s part comes back",
  broadcast: "broadcast: only its id travels",
};

/** What a call read and made, why it is narrow or wide, the jobs it ran, and what its functions carry. */
export function OperationDetails({
  trace,
  selection,
}: DetailsProps<"operation">): JSX.Element {
  const calls = callsOf(trace);
  const call = calls.get(selection.call)!;
  const { rddsOfCall, jobsOfCall, hidden } = relationsOf(trace);
  const made = (rddsOfCall.get(call.id) ?? []).map(({ id }) => id);
  const results = made.filter((rdd) => !hidden.has(rdd));
  const inner = made.filter((rdd) => hidden.has(rdd));
  const inputs = inputsOfCall(trace, call.id);
  const lines = (rdds: number[]) =>
    rdds.length > 0 && (
      <Few items={rdds}>{(rdd) => <RddLine trace={trace} rdd={rdd} />}</Few>
    );
  return (
    <>
      <h2>
        <code>{methodOf(call)}</code>, line {call.line}
      </h2>
      <Few items={inputs}>
        {({ rdd, dependency }) => (
          <>
            <EdgeJump trace={trace} rdd={rdd} dependency={dependency} />:{" "}
            <Sentence phrases={whyDependency(trace, rdd, dependency)} />
          </>
        )}
      </Few>
      <Few items={jobsOfCall.get(call.id) ?? []}>
        {({ id }) => (
          <>
            <Jump trace={trace} to={{ kind: "job", job: id }}>
              Job {id}
            </Jump>
            : <Sentence phrases={whyJob(trace, id)} />
          </>
        )}
      </Few>
      <Facts
        of={{
          In: lines(inputs.map(({ parent }) => parent)),
          Out: lines(results),
          Work: results.length === 1 && describeUsage(trace, results[0]),
          Hidden:
            inner.length > 0 &&
            listed(
              inner.map((rdd) => `${trace.rdds[rdd].className}[${rdd}]`),
              8,
            ),
        }}
      />
      {[selection.call, selection.action].map(
        (id) =>
          id !== undefined && (
            <Closure key={id} trace={trace} call={calls.get(id)!} />
          ),
      )}
    </>
  );
}

function Closure({ trace, call }: { trace: Trace; call: Call }): JSX.Element {
  const closure = trace.closures.find((each) => each.call === call.id);
  return (
    <div className="closure">
      <h3>
        The closure of <code>{methodOf(call)}</code>
        {closure && ` · ${formatBytes(closure.bytes)}`}
      </h3>
      {!closure && (
        <p>It takes none of the program’s functions, so it has no closure.</p>
      )}
      {closure?.captures.length === 0 && (
        <p>Its function uses no outside variables.</p>
      )}
      {closure && closure.captures.length > 0 && (
        <ul>
          {closure.captures.map(({ name, kind, text, through }, index) => (
            <li key={index}>
              <code>
                <b>{name}</b>
                {text && ` = ${text}`}
              </code>
              <span className="quiet">
                {HOW_IT_TRAVELS[kind]}
                {through && `, used by ${through}`}
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
