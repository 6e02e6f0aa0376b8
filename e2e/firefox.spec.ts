import { expect, test } from "@playwright/test";
// Playwright drives only its own build of Firefox. Puppeteer drives the one that people use.
import puppeteer from "puppeteer-core";
import { findBrowser } from "../scripts/browser.js";
import { staticHost } from "./static-host";

const SCALA = `println(sc.parallelize(1 to 4).map(n => (n % 2, n)).groupByKey().mapValues(_.sum).collect().toList)`;

test("the main flow works in Firefox, from a plain host and then offline", async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: await findBrowser("firefox"),
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: { "ui.prefersReducedMotion": 1 },
  });
  const host = await staticHost();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    // The first visit reloads once, which ends any question that is being asked.
    const textOf = (selector) =>
      expect.poll(() =>
        page.$eval(selector, (found) => found.textContent).catch(() => ""),
      );
    const reaches = (state) => page.waitForSelector(`html[${state}]`);
    const press = (name) =>
      page.locator(`.toolbar button::-p-text(${name})`).click();

    await page.goto(host.url);
    await textOf("[role=log]").toContain(
      "[(rain,2), (sun,3), (fog,2), (wind,3)]",
    );
    await textOf("[aria-label='Data flow']").toContain("(wind,3)");
    await textOf("main").not.toContain("Inline executors");
    await textOf(".view-lines").toContain("reduceByKey");

    await page.click(".view-lines");
    await page.keyboard.type("\nfor (;;);");
    await press("Run");
    await reaches("data-run-state=running");
    await press("Stop");
    await reaches("data-run-state=idle");

    await reaches("data-offline=ready");
    host.stop();
    await page.goto("about:blank");
    await page.goto(`${host.url}#lang=scala&code=${encodeURIComponent(SCALA)}`);
    await textOf("[role=log]").toContain("List((0,6), (1,4))");
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    expect(errors).toEqual([]);
  } finally {
    host.stop();
    await browser.close();
  }
});
