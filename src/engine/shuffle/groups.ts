import { END, type Cursor } from "../collections/cursor";
import { MarkReader, type Marks } from "../executor/marks";
import type { Origin, Recorder } from "../executor/recorder";
import type { TaskEnvironment } from "../executor/task-context";
import { asPair, first, second } from "../values/pair";
import { List, type Pair } from "../values/value";
import { Combiners } from "./aggregator";

/**
 * The values of each key, in the order they came. They are kept in one row and sorted into groups
 * at the end, which is much quicker than growing an array for each key.
 */
export class Groups {
  private values: unknown[] = [];
  private entries: number[] = [];
  private readonly arrivals: Marks = new Map();
  /** Where each entry's group starts in `values`, once they are sorted. */
  private starts = new Int32Array();
  private readonly marks = new Map<number, Marks>();

  /** `entry` is the key's number. */
  add(entry: number, value: unknown, origin?: Origin): void {
    if (origin) this.arrivals.set(this.values.length, origin);
    this.entries.push(entry);
    this.values.push(value);
  }

  /** Comes after the last value, and before the first `get`. */
  sort(keys: number): void {
    const { values, entries } = this;
    const starts = (this.starts = new Int32Array(keys + 1));
    for (let i = 0; i < entries.length; i++) starts[entries[i] + 1]++;
    for (let entry = 0; entry < keys; entry++)
      starts[entry + 1] += starts[entry];
    const ends = starts.slice();
    const origins = new MarkReader(this.arrivals);
    const sorted = values.slice();
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      const place = ends[entry]++;
      sorted[place] = values[i];
      const origin = origins.at(i);
      if (!origin) continue;
      const marks: Marks = this.marks.get(entry) ?? new Map();
      this.marks.set(entry, marks.set(place - starts[entry], origin));
    }
    [this.values, this.entries] = [sorted, []];
  }

  get(entry: number): unknown[] {
    return this.values.slice(this.starts[entry], this.starts[entry + 1]);
  }

  /** The same as a List, with its values' origins made known. */
  getRecorded(entry: number, { memberOrigins }: Recorder): List<unknown> {
    const start = this.starts[entry];
    const group = new List(this.starts[entry + 1] - start);
    for (let i = 0; i < group.length; i++) group[i] = this.values[start + i];
    const marks = this.marks.get(entry);
    if (marks) memberOrigins.set(group, marks);
    return group;
  }
}

/** Each key with all its values, in the order of Spark's hash map. */
export function groupValues(
  input: Cursor,
  task: TaskEnvironment,
): Cursor<Pair> {
  const [keys, groups] = [new Combiners(task), new Groups()];
  for (let element = input.next(); element !== END; element = input.next()) {
    const pair = asPair(element);
    groups.add(keys.entryFor(first(pair)), second(pair));
  }
  groups.sort(keys.index.keys.length);
  return keys.pairsWith((entry) => task.dialect.group(groups.get(entry)));
}
