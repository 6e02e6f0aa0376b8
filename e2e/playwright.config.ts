import { defineConfig } from "@playwright/test";
import { findBrowser } from "../scripts/browser.js";

export default defineConfig({
  outputDir: "../test-results",
  reporter: "list",
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    // Each test would copy the whole site. hosting.spec.ts allows them.
    serviceWorkers: "block",

    launchOptions: { executablePath: await findBrowser() },
  },
});
