import type { JSX } from "react";
import type { ActionRecord } from "../../trace/trace";
import { counted, formatCount } from "../../views/wording";
import { useRun } from "../state/run";

/** Across all actions. Each shows its share, so that many results cannot swamp the page. */
const ELEMENTS_SHOWN = 3000;

export function Results(): JSX.Element {
  const trace = useRun((state) => state.trace);
  const actions = trace?.actions.filter(({ result }) => result) ?? [];
  if (actions.length === 0)
    return (
      <p className="hint">
        What actions such as collect and count return is listed here.
      </p>
    );
  const room = Math.ceil(ELEMENTS_SHOWN / actions.length);
  return (
    <>
      {actions.map((action) => (
        <Result key={action.call.id} action={action} room={room} />
      ))}
    </>
  );
}

function Result({
  action: { call, result },
  room,
}: {
  action: ActionRecord;
  room: number;
}): JSX.Element {
  const list = result && "elements" in result ? result : undefined;
  const shown =
    result && "value" in result
      ? [result.value]
      : list!.elements.slice(0, room);
  return (
    <section className="result">
      <h2>
        <code>{call.method}</code> line {call.line}
        {list && ` · ${counted(list.count, "element")}`}
      </h2>
      <ul>
        {shown.map((text, index) => (
          <li key={index}>{text || '""'}</li>
        ))}
        {list && list.count > shown.length && (
          <li className="rest">
            +{formatCount(list.count - shown.length)} more
          </li>
        )}
      </ul>
    </section>
  );
}
