/** `npm run oracle`: puts the recordings, or new pipelines, to real Spark. */
import { SetupError } from "../../src/spark/launcher/child";
import type { Check } from "./checks";
import { Harness, ProgramError } from "./harness";
import { readOptions, USAGE, UsageError, type Options } from "./options";

const totals = { passed: 0, failed: 0, jobs: 0, stages: 0 };

/** Prints the verdict on one check. */
async function judge(
  check: Check,
  spark: Harness,
  record: boolean,
): Promise<void> {
  const problems: string[] = [];
  let verdict = "ok";
  try {
    const { outcome, faults = [], stale } = await check.run(spark);
    const jobs = outcome?.jobs ?? [];
    totals.jobs += jobs.length;
    totals.stages += jobs.flatMap((job) => job.stages).length;
    problems.push(...faults);
    if (!record) problems.push(...(stale?.problems ?? []));
    // A recording that still agrees is left alone, or its undetermined parts would churn.
    else if (stale && stale.problems.length > 0) {
      stale.record();
      verdict = "wrote";
    }
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    problems.push(error.message);
  }
  const failed = problems.length > 0;
  totals[failed ? "failed" : "passed"] += 1;
  console.log(`${(failed ? "FAIL" : verdict).padEnd(5)} ${check.name}`);
  for (const problem of problems) console.log(problem.replace(/^/gm, "      "));
}

/** One JVM takes checks from the queue until none is left. */
async function work(queue: Check[], record: boolean): Promise<void> {
  while (queue.length > 0) {
    const spark = new Harness();
    try {
      while (spark.alive && queue.length > 0)
        await judge(queue.shift()!, spark, record);
    } finally {
      await spark.close();
    }
  }
}

async function judgeAll({ checks, record, jvms }: Options): Promise<number> {
  await Promise.all(Array.from({ length: jvms }, () => work(checks, record)));
  const { passed, failed, jobs, stages } = totals;
  console.log(
    `${passed} passed, ${failed} failed (${jobs} jobs, ${stages} stages)`,
  );
  return failed === 0 ? 0 : 1;
}

try {
  process.exitCode = await judgeAll(readOptions());
} catch (error) {
  if (error instanceof UsageError) {
    console.error(`${error.message}\n${USAGE}`);
    process.exitCode = 2;
  } else if (error instanceof SetupError) {
    console.error(error.message);
    process.exitCode = 1;
  } else {
    throw error;
  }
}
