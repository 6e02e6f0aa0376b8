import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { timeInCli } from "../jobs/in-cli";
import { timeOnSpark } from "../jobs/on-spark";
import { checkEqual } from "../jobs/timing";
import { LESSON } from "./programs";

let timings: ReturnType<typeof timeOnSpark> | undefined;

/** The first example on real Spark, which is run once however many parts ask. */
export const lessonOnSpark = (): ReturnType<typeof timeOnSpark> =>
  (timings ??= measure());

async function measure(): ReturnType<typeof timeOnSpark> {
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  try {
    const { cold, warm } = await timeOnSpark(LESSON.scala, folder);
    checkEqual([cold, warm, timeInCli(LESSON.scala, "scala", folder)]);
    return { cold, warm };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
