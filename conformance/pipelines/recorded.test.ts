import { expect, test } from "vitest";
import { differences } from "../comparison";
import { runOnEngine } from "../engine";
import { generateBatch } from "./generator";
import { batchRecording, RECORDED_SEEDS } from "./recorded";

const programs = RECORDED_SEEDS.flatMap((seed) =>
  generateBatch(seed).map((program) => ({ seed, ...program })),
);

test.each(programs)("$fileName does what Spark did", async (program) => {
  const run = await runOnEngine(program);
  expect(differences(batchRecording(program.seed).load(), run)).toEqual([]);
});
