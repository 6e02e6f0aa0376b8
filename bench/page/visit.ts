import type { Browser, Page } from "@playwright/test";
import type { LanguageId } from "../../src/lang/language";
import { watch } from "./watcher";

export interface Site {
  browser: Browser;
  url: string;
}

export const linkTo = (code: string, language: LanguageId = "ts"): string =>
  `#lang=${language}&code=${encodeURIComponent(code)}`;

/** Gives `use` a blank tab of a new profile, with nothing cached or stored. */
export async function inNewTab<T>(
  { browser, url }: Site,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  const context = await browser.newContext({
    baseURL: url,
    viewport: { width: 1440, height: 900 },
    // The offline copy is made once, in the background, and would fall into some measure or other.
    serviceWorkers: "block",
  });
  try {
    // tsx wraps functions in this helper, those that are sent to the page too.
    await context.addInitScript("globalThis.__name = (named) => named");
    await context.addInitScript(watch);
    return await use(await context.newPage());
  } finally {
    await context.close();
  }
}

/** Opens a program, and waits until the editor and its language service have started. */
export async function openEditor(
  page: Page,
  code: string,
  language: LanguageId = "ts",
): Promise<void> {
  await page.goto(linkTo(code, language));
  await page.evaluate(() => watched.picture(1));
  await page.locator(".monaco-editor .view-lines").waitFor();
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await untilIdle(page.context().browser()!);
}

export async function processesOf(
  browser: Browser,
): Promise<{ id: number; type: string; cpuTime: number }[]> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return processInfo;
}

/** Until the browser uses under a tenth of a core, or for 15 s. */
export async function untilIdle(browser: Browser): Promise<void> {
  let before = -Infinity;
  for (let tries = 0; tries < 50; tries++) {
    const processes = await processesOf(browser);
    const seconds = processes.reduce((sum, each) => sum + each.cpuTime, 0);
    if (seconds - before < 0.03) return;
    before = seconds;
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
}

/** Does something, and gives the milliseconds from the last key to the next picture. */
export async function keyToPicture(
  page: Page,
  act: () => Promise<void>,
): Promise<number> {
  const shown = await page.evaluate(() => watched.pictures.length);
  await act();
  return page.evaluate(
    async (next) => (await watched.picture(next)) - watched.lastKey,
    shown + 1,
  );
}

export const pressRun = (page: Page): Promise<number> =>
  keyToPicture(page, () => page.keyboard.press("Control+Enter"));

export async function repeat<T>(
  times: number,
  measure: () => Promise<T>,
): Promise<T[]> {
  const results: T[] = [];
  while (results.length < times) results.push(await measure());
  return results;
}
