// Takes the README's screenshot: the first example, in the middle of its shuffle.
import { chromium } from "@playwright/test";
import { findBrowser } from "./browser.js";
import { serveBuilt } from "./serve-built.js";

const MID_SHUFFLE = 0.47;

const server = await serveBuilt();
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1360, height: 740 },
    deviceScaleFactor: 1.5,
    reducedMotion: "reduce",
  });
  await page.goto(server.url);
  await page.locator(".line-tag.wide").waitFor({ state: "attached" });
  const timeline = page.getByRole("slider", { name: "Timeline" });
  const { width } = await timeline.boundingBox();
  await timeline.click({ position: { x: width * MID_SHUFFLE, y: 5 } });
  await page.waitForLoadState("networkidle");
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await browser.close();
  server.stop();
}
