import { useEffect, useState } from "react";
import { Sandbox } from "../../cluster/browser/sandbox";
import { pageFrom, type Computation } from "../../trace/partition-page";
import type { Trace } from "../../trace/trace";
import { recipes } from "./run";

/** A cluster of its own, so that a fetch and the user's runs never meet. Its frame opens on first use. */
const sandbox = new Sandbox();

const DIFFERENT =
  "These were not recorded, and running the program again made a different partition. Does it read the clock?";

export interface Stretch {
  start: number;
  count: number;
  /** How much of each text, if more than a trace keeps. */
  length?: number;
}

export type Fetched =
  { texts: string[]; failure?: never } | { texts?: never; failure: string };

/** Fetches elements that a trace lacks, by running its program again up to their task. Undefined until they come. */
export function useFetched(
  trace: Trace,
  { task, record }: Computation,
  stretch: Stretch | undefined,
): Fetched | undefined {
  const { start, count = 0, length } = stretch ?? {};
  const place = task.partitions.indexOf(record);
  const key = [task.id, place, start, count, length].join();
  const [answer, setAnswer] = useState<{ key: string; fetched: Fetched }>();
  const isKnown = answer?.key === key;
  useEffect(() => {
    const recipe = recipes.get(trace);
    if (start === undefined || !recipe || isKnown) return;
    const inspect = { task: task.id, record: place, start, count, length };
    sandbox.run({ ...recipe.request, inspect }, recipe.files, (event) => {
      if (event.type !== "finished") return;
      const texts = pageFrom(event.trace, { task, record });
      const failure = (!event.trace && event.problem?.message) || DIFFERENT;
      setAnswer({ key, fetched: texts ? { texts } : { failure } });
    });
    return () => sandbox.stop();
  }, [trace, task, record, place, start, count, length, key, isKnown]);
  if (stretch && !recipes.has(trace))
    return {
      failure:
        "These were not recorded, and the program is not here to run again.",
    };
  return isKnown ? answer.fetched : undefined;
}
