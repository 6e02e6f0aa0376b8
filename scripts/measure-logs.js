// Opens generated logs of 100,000 tasks in the built page, and prints how long the page was held up.
import { chromium } from "@playwright/test";
import { createWriteStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { largeLog } from "../conformance/event-logs/large-log.ts";
import { findBrowser } from "./browser.js";
import { serveBuilt } from "./serve-built.js";

const SHAPES = [
  { jobs: 1, tasks: 50_000, executors: 200 },
  { jobs: 5000, tasks: 10, executors: 4 },
];

const folder = mkdtempSync(join(tmpdir(), "large-log-"));
const server = await serveBuilt();
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  for (const shape of SHAPES) {
    const log = join(folder, "log");
    await pipeline(largeLog(shape), createWriteStream(log));
    const page = await browser.newPage({
      reducedMotion: "reduce",
      serviceWorkers: "block",
    });
    page.setDefaultTimeout(300_000);
    await page.goto(server.url);
    await page.locator(".line-tag.wide").waitFor({ state: "attached" });
    await page.waitForLoadState("networkidle");
    await page.evaluate(() => {
      globalThis.pauses = [];
      new PerformanceObserver((list) =>
        globalThis.pauses.push(
          ...list.getEntries().map((task) => task.duration),
        ),
      ).observe({ type: "longtask" });
    });
    const timed = async (what, act, shown) => {
      const start = performance.now();
      await act();
      await page.locator(shown).first().waitFor();
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      const pauses = await page.evaluate(
        () =>
          new Promise((done) =>
            setTimeout(() => done(globalThis.pauses.splice(0)), 200),
          ),
      );
      console.log(
        `  ${what}: ${seconds} s, longest pause ${Math.round(Math.max(0, ...pauses))} ms`,
      );
    };
    console.log(
      JSON.stringify(shape),
      `${Math.round(statSync(log).size / 1e6)} MB`,
    );
    await timed(
      "open",
      () => page.locator("input[type=file]").first().setInputFiles(log),
      ".log-flow .stage",
    );
    for (const [name, shown] of Object.entries({
      Shuffles: ".log-table",
      Lineage: ".node",
      Executors: ".log-executors",
    }))
      await timed(name, () => page.getByRole("tab", { name }).click(), shown);
    await page.close();
  }
} finally {
  await browser.close();
  server.stop();
  rmSync(folder, { recursive: true });
}
