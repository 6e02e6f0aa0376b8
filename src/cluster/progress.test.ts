import { expect, test } from "vitest";
import { describeStage, describeTasks } from "../engine/scheduler/progress";
import { compilerOf, loaderOf } from "../lang/languages";
import { drive } from "./driver";
import { inlineBackend } from "./executors";
import { givenFiles } from "./given-files";

test("the driver reports each stage's start and each task's end", async () => {
  const source = `const sums = sc.range(0, 4).keyBy((n) => n % 2)
    .reduceByKey((a, b) => a + b, 1);
    sums.count();
    sums.collect();`;
  const request = { source, executors: 2, parallelism: 2, seed: 0 };
  const program = (await compilerOf("ts"))(source);
  const [load, files] = [await loaderOf("ts"), givenFiles([])];
  const reports = [];
  await drive(request, program, {
    files,
    load,
    connect: () => inlineBackend(program, load, request, files),
    emit: ({ progress }) =>
      progress &&
      reports.push(`${describeStage(progress)}, ${describeTasks(progress)}`),
  });
  expect(reports).toEqual([
    "Job 0, stage 0: reduceByKey at line 2, 0 of 2 tasks done",
    "Job 0, stage 0: reduceByKey at line 2, 1 of 2 tasks done",
    "Job 0, stage 0: reduceByKey at line 2, 2 of 2 tasks done",
    "Job 0, stage 1: count at line 3, 0 of 1 task done",
    "Job 0, stage 1: count at line 3, 1 of 1 task done",
    "Job 1, stage 3: collect at line 4, 0 of 1 task done",
    "Job 1, stage 3: collect at line 4, 1 of 1 task done",
  ]);
});
