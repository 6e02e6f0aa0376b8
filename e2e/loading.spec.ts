import { sum } from "d3-array";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "./playground";

const SITE = new URL("../dist/site/", import.meta.url);

const gzippedSize = (url) =>
  gzipSync(readFileSync(new URL(`.${new URL(url).pathname}`, SITE))).length;

test("the first picture needs under 250 kB of gzipped JavaScript, and the rest waits for it", async ({
  playground,
  page,
}) => {
  // No run can start while the engine is held up, so all that is asked for by then is too early or needed.
  const early = [];
  let engine;
  let isReleased = false;
  await page.route("**/*.js", (route) => {
    if (isReleased) return;
    const url = route.request().url();
    early.push(url);
    if (url.includes("typescript-worker")) engine = route;
    else return route.continue();
  });
  await page.goto(playground.url, { waitUntil: "commit" });
  await expect(page.locator(".placeholder")).toHaveCSS("opacity", "1");
  await expect.poll(() => engine).toBeDefined();

  // From here on no other script arrives.
  isReleased = true;
  await engine.continue();
  await expect(playground.flow).toContainText("(sun,3)");
  expect(sum(early, gzippedSize)).toBeLessThan(250_000);
});

test("parts that cannot be fetched say so, and the picture stays", async ({
  playground,
  page,
}) => {
  await page.route("**/assets/deferred-parts-*.js", (route) => route.abort());
  await page.route(/monaco-editor/, () => {});
  await playground.open();
  await page.getByRole("tab", { name: "Files" }).click();
  await expect(page.locator(".notice")).toContainText("could not be loaded");
  await expect(playground.flow).toContainText("(sun,3)");
});
