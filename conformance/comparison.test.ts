import { expect, test } from "vitest";
import { differences } from "./comparison";
import type { Outcome, Stage } from "./recording";

function stage(
  id: number,
  rdds: number[],
  changes: Partial<Stage> = {},
): Stage {
  return {
    id,
    skipped: false,
    tasks: 2,
    rdds,
    shuffleRecordsWritten: 0,
    shuffleRecordsRead: 0,
    ...changes,
  };
}

function job(...stages: Stage[]): Outcome {
  return {
    stdout: [],
    error: null,
    jobs: [{ id: 0, action: "collect", stages }],
  };
}

function printing(...stdout: string[]): Outcome {
  return { stdout, error: null, jobs: [] };
}

function failing(headline: string, outcome: Outcome = printing()): Outcome {
  return { ...outcome, error: { type: "SparkException", headline } };
}

const join = job(
  stage(0, [0]),
  stage(1, [1]),
  stage(2, [2, 3], { parents: [0, 1] }),
);

test("the first line that differs is named", () => {
  expect(differences(printing("a", "b", "c"), printing("a", "c"))).toEqual([
    'stdout line 2\n  recorded: "b"\n  actual:   "c"',
  ]);
});

test("a save of no partitions need not be named, and any other save must be", () => {
  const named = (action: string, ...stages: Stage[]): Outcome => ({
    ...printing(),
    jobs: [{ id: 0, action, stages }],
  });
  expect(differences(named("runJob"), named("saveAsTextFile"))).toEqual([]);
  expect(differences(named("runJob"), named("count"))).toHaveLength(1);
  expect(
    differences(
      named("saveAsObjectFile", stage(0, [0])),
      named("saveAsTextFile", stage(0, [0])),
    ),
  ).toHaveLength(1);
});

test("a missing or extra line differs, even an empty one", () => {
  expect(differences(printing("a", ""), printing("a"))).toHaveLength(1);
  expect(differences(printing("a"), printing("a", ""))).toHaveLength(1);
});

test("call sites compare by name and line, without the extension", () => {
  const recorded = printing("at map at union.scala:3 []");
  expect(differences(recorded, printing("at map at union.ts:3 []"))).toEqual(
    [],
  );
  expect(
    differences(recorded, printing("at map at union.ts:4 []")),
  ).toHaveLength(1);
  expect(
    differences(recorded, printing("at map at other.ts:3 []")),
  ).toHaveLength(1);
});

test("sibling stages may trade ids", () => {
  expect(
    differences(join, job(stage(0, [1]), stage(1, [0]), stage(2, [2, 3]))),
  ).toEqual([]);
});

test("a stage may not trade ids with one that it feeds", () => {
  const reordered = job(stage(0, [0]), stage(1, [2, 3]), stage(2, [1]));
  expect(differences(join, reordered)).toEqual([
    expect.stringContaining("needs the lower id"),
  ]);
});

test("two stages of one RDD are told apart by what they did", () => {
  const wrote = (id: number, records: number): Stage =>
    stage(id, [0], { shuffleRecordsWritten: records });
  const recorded = job(wrote(0, 3), wrote(1, 8));
  expect(differences(recorded, job(wrote(0, 8), wrote(1, 3)))).toEqual([]);
  expect(differences(recorded, job(wrote(0, 8), wrote(1, 8)))).toHaveLength(1);
});

test("a job must use up the same stage ids", () => {
  expect(differences(job(stage(0, [0])), job(stage(1, [0])))).toHaveLength(1);
});

test("a missing job or another action differs", () => {
  expect(differences(join, printing())).toHaveLength(1);
  expect(
    differences(join, {
      ...join,
      jobs: join.jobs.map((one) => ({ ...one, action: "count" })),
    }),
  ).toHaveLength(1);
});

test.each<Partial<Stage>>([
  { skipped: true },
  { tasks: 3 },
  { rdds: [1] },
  { shuffleRecordsWritten: 1 },
  { shuffleRecordsRead: 1 },
])("a stage with %o differs", (change) => {
  expect(
    differences(job(stage(0, [0, 1])), job(stage(0, [0, 1], change))),
  ).toHaveLength(1);
});

test("an aborted stage is compared by its plan, and its ancestors in full", () => {
  const recorded = job(stage(0, [0]), stage(1, [1], { aborted: true }));
  const progress = { shuffleRecordsRead: 5 };
  expect(
    differences(recorded, job(stage(0, [0]), stage(1, [1], progress))),
  ).toEqual([]);
  expect(
    differences(recorded, job(stage(0, [0]), stage(1, [1], { tasks: 1 }))),
  ).toHaveLength(1);
  expect(
    differences(recorded, job(stage(0, [0], progress), stage(1, [1]))),
  ).toHaveLength(1);
});

test("either sibling may fill the cache that both use, but one does, once", () => {
  const reading = (first, second) =>
    job(
      stage(0, [0]),
      stage(1, [1], { parents: [0], shuffleRecordsRead: first }),
      stage(2, [1, 2], { parents: [0], shuffleRecordsRead: second }),
    );
  expect(differences(reading(4, 0), reading(0, 4))).toEqual([]);
  expect(differences(reading(4, 0), reading(4, 4))).toHaveLength(1);
  expect(differences(reading(4, 0), reading(0, 0))).toHaveLength(1);
  expect(differences(reading(4, 4), reading(8, 0))).toHaveLength(1);
});

test("a task's failure compares without its task id, executor and package", () => {
  const recorded = failing(
    "Lost task 1.0 (TID 3) (localhost executor driver): java.lang.Error: no",
  );
  expect(
    differences(
      recorded,
      failing("Lost task 1.0 (TID 4) (executor 2): Error: no"),
    ),
  ).toEqual([]);
  expect(
    differences(recorded, failing("Lost task 0.0 (TID 3): Error: no")),
  ).toHaveLength(1);
  expect(
    differences(recorded, failing("Lost task 1.0 (TID 3): TypeError: no")),
  ).toHaveLength(1);
  expect(differences(recorded, printing())).toHaveLength(1);
});

test("a headline's stage id follows the stage when siblings trade ids", () => {
  const traded = job(stage(0, [1]), stage(1, [0]), stage(2, [2, 3]));
  const recorded = failing("Task 0 in stage 0.0 failed", join);
  expect(
    differences(recorded, failing("Task 0 in stage 1.0 failed", traded)),
  ).toEqual([]);
  expect(
    differences(recorded, failing("Task 0 in stage 0.0 failed", traded)),
  ).toHaveLength(1);
});

test("a headline's input path compares from data/ on", () => {
  const recorded = failing("does not exist: data/a.txt");
  expect(
    differences(
      recorded,
      failing("does not exist: file:/some/where/data/a.txt"),
    ),
  ).toEqual([]);
  expect(
    differences(recorded, failing("does not exist: data/b.txt")),
  ).toHaveLength(1);
});
