// Makes the README's pictures: a screenshot, and what the page's own Export menu saves.
import { chromium } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { SHAPES } from "../e2e/shapes.ts";
import { findBrowser } from "./browser.js";
import { serveBuilt } from "./serve-built.js";

/** A share of the word count's timeline. */
const MID_SHUFFLE = 0.479;
const HARD_SHAPES = ["diamond", "million"];

const server = await serveBuilt();
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1360, height: 780 },
    deviceScaleFactor: 1.5,
    reducedMotion: "reduce",
    serviceWorkers: "block",
  });
  await open(page, "");
  await (await exported(page, "Animation as GIF")).saveAs("docs/animation.gif");
  await traceMidShuffle(page);
  await page.screenshot({ path: "docs/screenshot.png" });
  for (const name of HARD_SHAPES) {
    await open(page, `#lang=ts&code=${encodeURIComponent(SHAPES[name])}`);
    const svg = await exported(page, "Picture as SVG");
    // The PNG export is twice the size that a README needs.
    await page.goto("about:blank");
    await page.setContent(await readFile(await svg.path(), "utf8"));
    await page.evaluate("document.fonts.ready");
    await page
      .locator("svg")
      .screenshot({ path: `docs/${name}.png`, scale: "css" });
  }
} finally {
  await browser.close();
  server.stop();
}

async function open(page, fragment) {
  await page.goto("about:blank");
  await page.goto(server.url + fragment);
  await page.locator("svg.picture .stage").first().waitFor();
}

async function exported(page, item) {
  await page.getByRole("button", { name: "Export" }).click();
  const saving = page.waitForEvent("download", { timeout: 300_000 });
  await page.getByRole("button", { name: item }).click();
  return saving;
}

async function traceMidShuffle(page) {
  await page.locator(".line-tag.wide").waitFor({ state: "attached" });
  await page.locator("svg .chip:visible", { hasText: "(sun,3)" }).click();
  await page.getByRole("region", { name: "Details" }).waitFor();
  const timeline = page.getByRole("slider", { name: "Timeline" });
  const { width } = await timeline.boundingBox();
  await timeline.click({ position: { x: width * MID_SHUFFLE, y: 5 } });
  await timeline.blur();
  await page.waitForLoadState("networkidle");
}
