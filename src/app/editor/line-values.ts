import { groups } from "d3-array";
import type { EchoedValue } from "../../lang/language";

export interface LineValue {
  line: number;
  /** One line, without the names, types and places that the code beside it already gives. */
  brief: string;
  full: string;
}

const LABEL = /^(?:va[lr] .*?|[\p{L}\p{N}_$]+(?:: .*?)?|[A-Z(].*?) =\s/u;
const PLACE = /(?<=RDD\[\d+\] at \S+) at main\.\w+:\d+$/;

/** What to show beside each line that made a value. */
export function lineValues(values: EchoedValue[]): LineValue[] {
  return groups(values, ({ line }) => line).map(([line, made]) => ({
    line,
    brief: made
      .map(({ text }) =>
        text.replace(LABEL, "").replace(PLACE, "").replace(/\r?\n/g, "↵"),
      )
      .join("; "),
    full: made.map(({ text }) => text).join("\n"),
  }));
}
