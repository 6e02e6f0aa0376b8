import type { Advice } from "./advice";
import { append } from "./append";
import type { RunIndex } from "./run-index";
import type { BlockRecord, ElementRecord } from "./trace";

export type Fold = keyof typeof FOLDS;

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);

const FOLDS = {
  sum: total,
  count: (values: number[]) => values.length,
  max: (values: number[]) => Math.max(...values),
  min: (values: number[]) => Math.min(...values),
  mean: (values: number[]) => total(values) / values.length,
};

const NUMBER = /^-?\d+(\.\d+)?([eE][-+]?\d+)?$/;
const TOLERANCE = 1e-9;

/** A pair's value, or a whole element, as a number. NaN if it is not one. */
function numberIn({ text, key }: ElementRecord): number {
  const value = key === undefined ? text : text.slice(key.length + 2, -1);
  return NUMBER.test(value) ? Number(value) : NaN;
}

/** The fold that gives every result from its group's values, if there is one. */
function foldOf(
  groups: { values: number[]; result: number }[],
): Fold | undefined {
  return (Object.keys(FOLDS) as Fold[]).find((fold) =>
    groups.every(
      ({ values, result }) =>
        Math.abs(FOLDS[fold](values) - result) <= TOLERANCE * Math.abs(result),
    ),
  );
}

/** Each group went straight into one number, and combining first would have sent fewer records. */
export function* groupsThatOnlyReduce(run: RunIndex): Generator<Advice> {
  for (const { reader, id } of run.shuffles()) {
    const [next, ...others] = run.children[reader.id];
    if (
      !/^groupBy(Key)?$/.test(reader.call.method) ||
      others.length > 0 ||
      run.trace.stages.some(({ rdd }) => rdd === reader.id) ||
      !/^map(Values)?$/.test(next?.call.method ?? "")
    )
      continue;
    const made = run.records[next.id].flatMap(({ elements }) => elements);
    if (made.length === 0 || made.map(numberIn).some(Number.isNaN)) continue;

    const blocks = run.blocks(id);
    const isWhole = blocks.every(
      ({ elements, count }) => elements.length === count,
    );
    const groups = new Map(
      run.records[reader.id]
        .filter(({ exhausted }) => exhausted)
        .map(({ index, count }) => [index, count]),
    );
    // Combined, a block has one record for each of its keys, which are among its reducer's.
    const combined = ({ reducer, count, elements }: BlockRecord) =>
      isWhole
        ? new Set(elements.map(({ key }) => key)).size
        : Math.min(count, groups.get(reducer) ?? count);
    const atMost = blocks.reduce((sum, block) => sum + combined(block), 0);
    const shuffled = run.shuffled(id);
    if (atMost >= shuffled) continue;

    const values = new Map<string | undefined, number[]>();
    for (const element of blocks.flatMap(({ elements }) => elements))
      append(values, element.key, numberIn(element));
    const isKnown = isWhole && made.every(({ key }) => values.has(key));
    const fold = isKnown
      ? foldOf(
          made.map((element) => ({
            values: values.get(element.key)!,
            result: numberIn(element),
          })),
        )
      : undefined;
    // Numbers went in, and what came out is no fold that we know: a median, perhaps.
    if (isKnown && !fold && ![...values.values()].flat().some(Number.isNaN))
      continue;
    yield {
      kind: "groupThenReduce",
      call: reader.call,
      shuffle: id,
      reducer: next.call,
      shuffled,
      atMost,
      fold,
    };
  }
}
