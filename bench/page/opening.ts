import { median, sum } from "d3-array";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inNewTab, repeat, untilIdle, type Site } from "./visit";

export interface Opening {
  /** From the start of the navigation until the first picture is painted. */
  milliseconds: number;
  /** Of every script that was asked for by then. The workers' scripts are among them, as text. */
  gzippedBytes: number;
  /** Until the editor shows, in milliseconds. */
  longestTask: number;
}

const VISITS = 9;
const SITE = new URL("../../dist/site/", import.meta.url);

/** A first visit to an address, in a browser that is already running. */
export async function measureOpening(
  site: Site,
  fragment: string,
): Promise<Opening> {
  const visits = await repeat(VISITS, () =>
    inNewTab(site, async (page) => {
      await untilIdle(site.browser);
      await page.goto(site.url + fragment, { waitUntil: "commit" });
      const milliseconds = await page.evaluate(() => watched.picture(1));
      // A request is listed only once it has been answered.
      await page.locator(".monaco-editor .view-lines").waitFor();
      const requests = await page.evaluate(() =>
        performance
          .getEntriesByType("resource")
          .map(({ name, startTime }) => ({ name, startTime })),
      );
      const scripts = requests
        .filter(({ name }) => name.endsWith(".js"))
        .filter(({ startTime }) => startTime < milliseconds)
        .map(({ name }) => name.slice(site.url.length));
      const longestTask = await page.evaluate(() =>
        Math.max(0, ...watched.longTasks),
      );
      return { milliseconds, scripts, longestTask };
    }),
  );
  const scripts = [...new Set(visits.flatMap((visit) => visit.scripts))];
  return {
    milliseconds: median(visits, (visit) => visit.milliseconds)!,
    gzippedBytes: sum(
      scripts,
      (name) => gzipSync(readFileSync(new URL(name, SITE))).length,
    ),
    longestTask: median(visits, (visit) => visit.longestTask)!,
  };
}
