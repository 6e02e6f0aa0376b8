// npm run fuzz -- [--times N] [--seed N] [FILE...]: the tests in conformance/fuzz/, with N times as many inputs.
import { parseArgs } from "node:util";
import { startVitest } from "vitest/node";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    times: { type: "string", default: "60" },
    seed: { type: "string", default: String(Date.now() % 1e6) },
  },
});
const { times, seed } = values;
if (![times, seed].every((value) => /^\d{1,9}$/.test(value)) || times < 1) {
  console.error("--times and --seed take whole numbers, --times from 1.");
  process.exit(2);
}
console.log(`npm run fuzz -- --times ${times} --seed ${seed}`);

await startVitest("test", positionals, {
  run: true,
  include: ["conformance/fuzz/*.test.ts"],
  env: { FUZZ_TIMES: times, FUZZ_SEED: seed },
  reporters: ["verbose"],
  maxWorkers: 1,
  testTimeout: 0,
});
