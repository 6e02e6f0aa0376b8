import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { selectionIn } from "./selection-check";

const { trace } = await runInline(
  `sc.parallelize([["a", 1], ["b", 2]], 2).reduceByKey((a, b) => a + b, 3).collect();`,
);
const action = trace.actions[0].call.id;

/** The last of each kind that the run has. */
const LAST = [
  { kind: "operation", call: action, action },
  {
    kind: "element",
    element: Math.max(
      ...trace.tasks
        .flatMap((task) => [
          ...task.partitions,
          ...(task.shuffleWrite?.blocks ?? []),
        ])
        .flatMap(({ elements }) => elements.map(({ id }) => id)),
    ),
  },
  { kind: "result", call: action, item: 1 },
  { kind: "partition", rdd: 1, partition: 2, task: 4 },
  { kind: "dependency", rdd: 1, dependency: 0 },
  { kind: "blocks", job: 0, shuffle: 0, maps: [0, 1], reducers: [2, 2] },
  { kind: "job", job: 0 },
  { kind: "stage", stage: 1 },
  { kind: "task", task: 4 },
];

test.each(LAST)("the last $kind is found, and nothing past it", (selection) => {
  expect(selectionIn(trace, selection)).toEqual(selection);
  for (const [field, value] of Object.entries(selection)) {
    const next = Array.isArray(value) ? [value[0], value[1] + 1] : value + 1;
    for (const wrong of [next, -1, 0.5, "length", null, [1, 0]])
      expect(
        selectionIn(trace, { ...selection, [field]: wrong }),
        field,
      ).toBeUndefined();
  }
});

test.each([undefined, null, 3, "job", [], { kind: "later" }])(
  "%j selects nothing",
  (claimed) => {
    expect(selectionIn(trace, claimed)).toBeUndefined();
  },
);
