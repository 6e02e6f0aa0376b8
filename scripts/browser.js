import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

const FIREFOX_FOLDER = resolve("node_modules/.cache/firefox");

/** Each browser's names on the PATH, the first being Debian's package, and how else to get it. */
export const BROWSERS = {
  chromium: {
    names: [
      // It starts a page in half the time of the full browser.
      "chromium-headless-shell",
      "chromium",
      "chromium-browser",
      "google-chrome",
      "google-chrome-stable",
    ],
    download: ["playwright", "install", "chromium"],
    downloaded: async () =>
      (await import("@playwright/test")).chromium.executablePath(),
  },
  firefox: {
    names: ["firefox-esr", "firefox"],
    download: [
      "@puppeteer/browsers",
      "install",
      "firefox@stable",
      "--path",
      FIREFOX_FOLDER,
    ],
    async downloaded() {
      const { getInstalledBrowsers } = await import("@puppeteer/browsers");
      const [found] = await getInstalledBrowsers({ cacheDir: FIREFOX_FOLDER });
      return found?.executablePath;
    },
  },
};

/** The path of a browser: the one in CHROMIUM or FIREFOX, a downloaded one, or one on the PATH. */
export async function findBrowser(kind = "chromium") {
  const { names, downloaded } = BROWSERS[kind];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return [process.env[kind.toUpperCase()], await downloaded(), ...onPath].find(
    (path) => path && existsSync(path),
  );
}
