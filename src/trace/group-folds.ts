import type { ElementRecord } from "./trace";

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
export function numberIn({ text, key }: ElementRecord): number {
  const value = key === undefined ? text : text.slice(key.length + 2, -1);
  return NUMBER.test(value) ? Number(value) : NaN;
}

/** The fold that gives every result from its group's values, if there is one. */
export function foldOf(
  groups: { values: number[]; result: number }[],
): Fold | undefined {
  return (Object.keys(FOLDS) as Fold[]).find((fold) =>
    groups.every(
      ({ values, result }) =>
        Math.abs(FOLDS[fold](values) - result) <= TOLERANCE * Math.abs(result),
    ),
  );
}
