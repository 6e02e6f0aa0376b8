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
  /** Of the renderer processes, so with every worker's heap. */
  residentBytes: number;
  domNodes: number;
  listeners: number;
  workers: number;
}

/** The page's own code takes room as it is compiled and optimised. */
const WARM_UP_RUNS = 30;

/** Before, half way and after, which tells growth that levels off from growth that goes on. */
export function measureEndurance<T>(
  site: Site,
  runs: number,
  measure: (site: Site, page: Page) => Promise<T>,
): Promise<T[]> {
  return inNewTab(site, async (page) => {
    await openEditor(page, LESSON.ts);
    const after = async (count: number) => {
      await repeat(count, () => pressRun(page));
      await page.getByRole("slider", { name: "Timeline" }).press("End");
      await untilIdle(site.browser);
      return measure(site, page);
    };
    return [
      await after(WARM_UP_RUNS),
      await after(runs / 2),
      await after(runs / 2),
    ];
  });
}

export async function holdingsOf(
  { browser }: Site,
  page: Page,
): Promise<Holdings> {
  const session = await page.context().newCDPSession(page);
  await repeat(2, () => session.send("HeapProfiler.collectGarbage"));
  const counters = await session.send("Memory.getDOMCounters");
  await session.detach();
  await untilIdle(browser);
  const renderers = (await processesOf(browser))
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => id);
  const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", renderers.join()]);
  return {
    residentBytes: 1024 * sum(String(kibibytes).split("\n"), Number),
    domNodes: counters.nodes,
    listeners: counters.jsEventListeners,
    workers: page.workers().length,
  };
}

/** The page's heap. A snapshot takes much memory itself, so this needs a tab of its own. */
export async function heapOf(
  _site: Site,
  page: Page,
): Promise<{ codeBytes: number; otherBytes: number }> {
  const session = await page.context().newCDPSession(page);
  let text = "";
  session.on(
    "HeapProfiler.addHeapSnapshotChunk",
    ({ chunk }) => (text += chunk),
  );
  await session.send("HeapProfiler.takeHeapSnapshot");
  await session.detach();
  const { snapshot, nodes } = JSON.parse(text) as {
    snapshot: { meta: { node_fields: string[]; node_types: string[][] } };
    nodes: number[];
  };
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const [type, size] = ["type", "self_size"].map((name) =>
    fields.indexOf(name),
  );
  const heap = { codeBytes: 0, otherBytes: 0 };
  for (let at = 0; at < nodes.length; at += fields.length)
    heap[types[nodes[at + type]] === "code" ? "codeBytes" : "otherBytes"] +=
      nodes[at + size];
  return heap;
}
