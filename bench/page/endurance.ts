import type { Page } from "@playwright/test";
import { sum } from "d3-array";
import { execFileSync } from "node:child_process";
import { LESSON } from "./programs";
import {
  inNewTab,
  openEditor,
  pressRun,
  processesOf,
  repeat,
  untilIdle,
  type Site,
} from "./visit";

/** What the tab holds once it is idle and its garbage has been collected. */
export interface Holdings {
  heapBytes: number;
  /** Of the renderer processes, so with every worker's heap. */
  residentBytes: number;
  domNodes: number;
  listeners: number;
  workers: number;
}

/** The page's own code takes room as it is compiled and optimised. */
const WARM_UP_RUNS = 30;

/** Before, half way and after, which tells growth that levels off from growth that goes on. */
export function measureEndurance(
  site: Site,
  runs: number,
): Promise<Holdings[]> {
  return inNewTab(site, async (page) => {
    await openEditor(page, LESSON.ts);
    const after = async (count: number) => {
      await repeat(count, () => pressRun(page));
      return holdingsOf(site, page);
    };
    return [
      await after(WARM_UP_RUNS),
      await after(runs / 2),
      await after(runs / 2),
    ];
  });
}

async function holdingsOf({ browser }: Site, page: Page): Promise<Holdings> {
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await untilIdle(browser);
  const session = await page.context().newCDPSession(page);
  await repeat(2, () => session.send("HeapProfiler.collectGarbage"));
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const counters = await session.send("Memory.getDOMCounters");
  await session.detach();
  await untilIdle(browser);
  const renderers = (await processesOf(browser))
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => id);
  const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", renderers.join()]);
  return {
    heapBytes: usedSize,
    residentBytes: 1024 * sum(String(kibibytes).split("\n"), Number),
    domNodes: counters.nodes,
    listeners: counters.jsEventListeners,
    workers: page.workers().length,
  };
}
