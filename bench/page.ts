// Measures the production build in Chromium, and prints a Markdown table. Arguments name the parts to run.
import { chromium } from "@playwright/test";
import { findBrowser } from "../scripts/browser.js";
import { serveBuilt } from "../scripts/serve-built.js";
import { PARTS } from "./page/rows";
import { printHead, printRow } from "./table";

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`"${unknown}" is none of ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

const browser = await chromium.launch({ executablePath: await findBrowser() });
const server = await serveBuilt();
try {
  const title = `The page, in Chromium ${browser.version()}`;
  printHead(title, ["Measure", "Target", "Result"]);
  for (const [name, measure] of Object.entries(PARTS)) {
    if (named.length > 0 && !named.includes(name)) continue;
    for await (const row of measure({ browser, url: server.url }))
      printRow(row);
  }
} finally {
  server.stop();
  await browser.close();
}
