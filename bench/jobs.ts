// Times whole jobs beside real Spark and a plain loop, and prints Markdown tables. Arguments name the parts to run.
import { chromium } from "@playwright/test";
import { quantile } from "d3-array";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "../scripts/browser.js";
import { serveBuilt } from "../scripts/serve-built.js";
import { timeInCli, timeWarmInCli } from "./jobs/in-cli";
import { timeInPage } from "./jobs/in-page";
import { writeInputs } from "./jobs/inputs";
import { timeOnSpark } from "./jobs/on-spark";
import { checkEqual, median, medianOf, type Timing } from "./jobs/timing";
import { buildUnrecordedCli } from "./jobs/unrecorded-cli";
import {
  NOTHING,
  WORD_COUNT,
  WORKLOADS,
  type Workload,
} from "./jobs/workloads";
import type { Site } from "./page/visit";
import { printHead, printRow } from "./table";

const MILLION = 1_000_000;
const RUNS = 5;
/** Recording costs less than the machine's speed varies, so it needs many. */
const TURNS = 15;
const LANGUAGES = ["ts", "scala"] as const;

const folder = mkdtempSync(join(tmpdir(), "bench-"));
const whole = (amount: number) => Math.round(amount).toLocaleString("en-US");

function timeLoop({ loop, files }: Workload): Timing {
  const start = performance.now();
  const texts = files.map((name) => readFileSync(join(folder, name), "utf8"));
  return { printed: loop(...texts), ms: performance.now() - start };
}

async function million(site: Site): Promise<void> {
  writeInputs(folder, MILLION);
  // prettier-ignore
  printHead("1 M records, in ms", [
    "Job", "Spark, cold", "Spark, warm", "Plain loop",
    "Page, TypeScript", "Page, Scala", "CLI, TypeScript", "CLI, Scala", "CLI, warm",
  ]);
  for (const workload of [NOTHING, ...WORKLOADS]) {
    const { cold, warm } = await timeOnSpark(workload.scala, folder);
    const row = [cold, warm, await medianOf(RUNS, () => timeLoop(workload))];
    const input = { folder, files: workload.files, runs: RUNS };
    for (const language of LANGUAGES) {
      const program = { code: workload[language], language };
      row.push(await timeInPage(site, program, input));
    }
    for (const language of LANGUAGES) {
      const once = () => timeInCli(workload[language], language, folder);
      row.push(await medianOf(RUNS, once));
    }
    row.push(timeWarmInCli(workload.ts, folder));
    checkEqual(row);
    printRow([workload.name, ...row.map(({ ms }) => whole(ms))]);
  }
}

async function recording(): Promise<void> {
  writeInputs(folder, MILLION);
  const unrecorded = await buildUnrecordedCli(folder);
  printHead("Recording 1 M records, in ms", ["Job", "On", "Off", "Cost"]);
  for (const { name, ts } of WORKLOADS) {
    // In turns, so that a drift in the machine's speed falls on both.
    const pairs = Array.from({ length: TURNS }, () => [
      timeInCli(ts, "ts", folder),
      timeInCli(ts, "ts", folder, unrecorded),
    ]);
    const [on, off] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
    checkEqual([on, off]);
    const ratio = quantile(pairs, 0.5, ([on, off]) => on.ms / off.ms)!;
    const cost = `${whole((ratio - 1) * 100)}%`;
    printRow([name, whole(on.ms), whole(off.ms), cost]);
  }
}

async function growth(site: Site): Promise<void> {
  const columns = ["Words", "Page, ms", "CLI, ms", "CLI's peak memory, MB"];
  printHead("Word count as the input grows", columns);
  const { ts: code, files } = WORD_COUNT;
  for (const words of [MILLION / 10, MILLION, MILLION * 10]) {
    writeInputs(folder, words, files[0]);
    const input = { folder, files, runs: RUNS };
    const page = await timeInPage(site, { code, language: "ts" }, input);
    const cli = await medianOf(RUNS, () => timeInCli(code, "ts", folder));
    checkEqual([page, cli, timeLoop(WORD_COUNT)]);
    printRow([words, page.ms, cli.ms, cli.peakBytes / MILLION].map(whole));
  }
}

const PARTS = { million, recording, growth };
const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
const browser = await chromium.launch({ executablePath: await findBrowser() });
const server = await serveBuilt();
try {
  if (unknown) {
    console.error(`"${unknown}" is none of ${Object.keys(PARTS).join(", ")}.`);
    process.exitCode = 2;
  }
  for (const [name, measure] of Object.entries(PARTS)) {
    if (!unknown && (named.length === 0 || named.includes(name)))
      await measure({ browser, url: server.url });
  }
} finally {
  server.stop();
  await browser.close();
  rmSync(folder, { recursive: true });
}
