import { range } from "d3-array";
import { useState, type JSX } from "react";
import { recordedTexts, type Computation } from "../../trace/partition-page";
import type { Trace } from "../../trace/trace";
import { formatCount } from "../../views/wording";
import { Icon } from "../Icon";
import { useFetched } from "../state/inspector";
import { follow } from "./follow";

const PAGE = 20;
/** Texts up to this long go side by side. */
const SHORT = 16;
/** A fetch runs the program again, so it brings many pages. */
const FETCHED = 50 * PAGE;

/** Pages through a partition of any size. Places count from 1. */
export function Inspector({
  trace,
  computation,
}: {
  trace: Trace;
  computation: Computation;
}): JSX.Element {
  const { record } = computation;
  const [start, setStart] = useState(0);
  const end = Math.min(start + PAGE, record.count);
  const recorded = recordedTexts(record, start, end);
  const first = start - (start % FETCHED);
  const fetched = useFetched(
    trace,
    computation,
    recorded ? undefined : { start: first, count: FETCHED },
  );
  const texts = recorded ?? fetched?.texts?.slice(start - first, end - first);
  const known = new Map(record.elements.map((each) => [each.index, each]));

  const goTo = (index: number) => {
    const place = Math.min(Math.max(0, Math.floor(index)), record.count - 1);
    setStart(place - (place % PAGE));
  };
  const turn = (
    label: string,
    icon: "first" | "back" | "next" | "last",
    to: number,
  ) => (
    <button
      className="small square"
      aria-label={label}
      title={label}
      aria-disabled={
        to < start || icon === "first" ? start === 0 : end === record.count
      }
      onClick={() => goTo(to)}
    >
      <Icon name={icon} />
    </button>
  );

  return (
    <section className="inspector" aria-label="Elements">
      {record.count > PAGE && (
        <form
          className="pager"
          onSubmit={(event) => {
            event.preventDefault();
            const place = new FormData(event.currentTarget).get("place");
            if (place) goTo(Number(place) - 1);
          }}
        >
          <input
            name="place"
            type="number"
            min={1}
            max={record.count}
            placeholder="Go to…"
            aria-label="Go to element"
          />
          <span role="status">
            {formatCount(start + 1)}–{formatCount(end)} of{" "}
            {formatCount(record.count)}
          </span>
        </form>
      )}
      {record.count > PAGE && (
        <div className="pager">
          {turn("First page", "first", 0)}
          {turn("Previous page", "back", start - PAGE)}
          {turn("Next page", "next", start + PAGE)}
          {turn("Last page", "last", record.count)}
        </div>
      )}
      {!texts && (
        <p className="quiet">
          {fetched?.failure ??
            "Only a sample was recorded. Running the program again to fetch these…"}
        </p>
      )}
      <ol
        className={
          texts?.some(({ length }) => length > SHORT) ? "long" : undefined
        }
        aria-busy={!texts && !fetched}
      >
        {range(start, end).map((index) => {
          const element = known.get(index);
          const text = texts?.[index - start] ?? element?.text;
          return (
            text !== undefined && (
              <li key={index}>
                <span className="place">{formatCount(index + 1)}</span>
                {element ? (
                  <button
                    className="value"
                    title="Trace it"
                    onClick={(event) => follow(event, trace, element.id)}
                  >
                    {text || '""'}
                  </button>
                ) : (
                  <code className="value">{text || '""'}</code>
                )}
              </li>
            )
          );
        })}
      </ol>
    </section>
  );
}
