import type { JSX } from "react";
import { callsOf } from "../../trace/calls";
import type { Call, CaptureRecord, Trace } from "../../trace/trace";
import { formatBytes, methodOf } from "../../views/wording";
import type { DetailsProps } from "./Details";

const HOW_IT_TRAVELS: Record<CaptureRecord["kind"], string> = {
  value: "a copy in each task",
  function: "function",
  class: "class",
  accumulator: "accumulator: each task’s part comes back",
  broadcast: "broadcast: only its id travels",
};

/** What the selected operation's functions take with them to the executors. */
export function OperationDetails({
  trace,
  selection,
}: DetailsProps<"operation">): JSX.Element {
  const calls = callsOf(trace);
  return (
    <>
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
      <h2>
        <code>{methodOf(call)}</code>, line {call.line}
        {closure && ` · closure of ${formatBytes(closure.bytes)}`}
      </h2>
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
