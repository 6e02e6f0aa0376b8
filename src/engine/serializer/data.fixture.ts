/** The options of `fc.anything` for every kind of plain data that can travel. */
export const PLAIN_DATA = {
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  stringUnit: "binary",
} as const;
