import type { JSX } from "react";
import type { Trace } from "../../trace/trace";
import { sourcesOf } from "../../views/tracing/story";
import { counted } from "../../views/wording";
import { useTracing } from "../state/tracing";
import { Story } from "../tracing/Story";

/** Where the selected result came from. It stands under that result, in the list. */
export default function ResultDetails({
  trace,
}: {
  trace: Trace;
}): JSX.Element | null {
  const trail = useTracing((state) => state.trail);
  if (!trail) return null;
  const { isSampled, byPartition } = trail.back;
  const sources = sourcesOf(trace, trail).length;
  const isLoose = byPartition.size > 0;
  const bound = isLoose ? "up to " : isSampled ? "at least " : "";
  return (
    <div
      className="result-details"
      role="group"
      aria-label="Where it came from"
    >
      <p role="status">
        {trail.start.size === 0
          ? "No recorded element is behind it: there was none, or the run kept only a sample."
          : sources === 0
            ? "No source element that was recorded is behind it."
            : `It came from ${bound}${counted(sources, isSampled && isLoose ? "recorded source element" : "source element")}.`}
      </p>
      {trail.start.size > 0 && <Story trace={trace} trail={trail} />}
    </div>
  );
}
