import fc from "fast-check";

type Row = [key: number, value: number];

/** A step as source text, and what it does to plain rows, order aside. */
interface Step {
  source: string;
  model(rows: Row[]): Row[];
}

const unchanged = (rows: Row[]): Row[] => rows;

function sums(rows: Row[]): Row[] {
  const totals = new Map<number, number>();
  for (const [key, value] of rows)
    totals.set(key, (totals.get(key) ?? 0) + value);
  return [...totals];
}

const stepsWith = (n: number): Step[] => [
  {
    source: `r.map(([k, v]) => [(k + v) % 5, v])`,
    model: (rows) => rows.map(([k, v]) => [(k + v) % 5, v]),
  },
  {
    source: `r.filter(([, v]) => v % 3 !== 0)`,
    model: (rows) => rows.filter(([, v]) => v % 3 !== 0),
  },
  {
    source: `r.flatMap((row) => [row, [row[1], 1]])`,
    model: (rows) => rows.flatMap((row) => [row, [row[1], 1]]),
  },
  {
    source: `r.mapPartitions((part) => [...part].reverse())`,
    model: unchanged,
  },
  { source: `r.glom().flatMap((part) => part)`, model: unchanged },
  { source: `r.union(r)`, model: (rows) => [...rows, ...rows] },
  { source: `r.coalesce(${n})`, model: unchanged },
  { source: `r.repartition(${n})`, model: unchanged },
  { source: `r.sortByKey(false, ${n})`, model: unchanged },
  { source: `(r.take(${n}), r)`, model: unchanged },
  {
    source: `r.distinct(${n})`,
    model: (rows) => [
      ...new Map(rows.map((row) => [String(row), row])).values(),
    ],
  },
  { source: `r.reduceByKey((a, b) => a + b, ${n})`, model: sums },
  {
    source: `r.groupByKey(${n}).mapValues((all) => all.reduce((a, b) => a + b))`,
    model: sums,
  },
  {
    source: `r.join(r.reduceByKey((a, b) => a + b)).mapValues(([v, sum]) => sum - v)`,
    model: (rows) => rows.map(([k, v]) => [k, new Map(sums(rows)).get(k)! - v]),
  },
];

const partitions = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 1, max: 4 }) },
  // Most of these are empty, and they take most of a test's time.
  { weight: 1, arbitrary: fc.constant(15) },
);
const step = partitions.chain((n) => fc.constantFrom(...stepsWith(n)));
const row = fc.tuple(
  fc.integer({ min: 0, max: 6 }),
  fc.integer({ min: 0, max: 9 }),
);

/** For property tests: a random program that prints its rows as JSON, and those rows in any order. */
export const pipeline: fc.Arbitrary<{ source: string; rows: Row[] }> = fc
  .tuple(
    fc.array(row, { maxLength: 40, size: "max" }),
    partitions,
    fc.array(step, { minLength: 1, maxLength: 5 }),
  )
  .map(([rows, slices, steps]) => ({
    source: [
      `let r = sc.parallelize(${JSON.stringify(rows)}, ${slices});`,
      ...steps.map(({ source }) => `r = ${source};`),
      `println(JSON.stringify(r.collect()));`,
    ].join("\n"),
    rows: steps.reduce((current, { model }) => model(current), rows as Row[]),
  }));
