import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer, { type KeyInput, type Page } from "puppeteer-core";
import { findBrowser } from "../../scripts/browser.js";
import type { CleanUp } from "./caps";

/**
 * With `isolates`, the cluster's frame has a process of its own, as in desktop Chrome. Puppeteer's
 * own arguments turn that off.
 */
function argumentsFor(isolates: boolean): string[] {
  const own = puppeteer
    .defaultArgs({ args: ["--no-sandbox"] })
    .filter(
      (argument) => !isolates || !argument.includes("IsolateSandboxedIframes"),
    );
  return isolates ? ["--site-per-process", ...own] : own;
}

/** Puppeteer would also wait for the cluster's frame to load, which it does not hear of. */
const AT_ONCE = { waitUntil: [] };

/** The page, as a user meets it. Puppeteer drives it, since Playwright cannot reload a crashed tab. */
export class Tab {
  readonly errors: unknown[] = [];
  /** Resolves if the tab crashes. */
  readonly crash: Promise<void>;

  private constructor(
    readonly page: Page,
    readonly isolates: boolean,
    private readonly folder: string,
  ) {
    page.setDefaultTimeout(0);
    page.on("pageerror", (error) => this.errors.push(error));
    this.crash = new Promise((resolve) => page.once("error", () => resolve()));
  }

  /** In a browser of its own. */
  static async open(url: string, isolates: boolean, cleanUp: CleanUp) {
    const folder = mkdtempSync(join(tmpdir(), "limits-"));
    cleanUp(() => rmSync(folder, { recursive: true }));
    const browser = await puppeteer.launch({
      executablePath: await findBrowser(),
      ignoreDefaultArgs: true,
      args: argumentsFor(isolates),
      // Puppeteer stalls a frame in another process if it attaches to it.
      targetFilter: (target) => target.type() !== "other",
      defaultViewport: { width: 1440, height: 900 },
    });
    cleanUp(() => browser.close());
    await browser
      .defaultBrowserContext()
      .overridePermissions(new URL(url).origin, [
        "clipboard-read",
        "clipboard-sanitized-write",
      ]);
    const tab = new Tab(await browser.newPage(), isolates, folder);
    await tab.page.goto(url, AT_ONCE);
    return tab;
  }

  async reload(): Promise<void> {
    await this.page.reload(AT_ONCE);
  }

  async press(name: "Run" | "Stop"): Promise<void> {
    await this.page.click(`.toolbar button::-p-text(${name})`);
  }

  async reaches(...states: string[]): Promise<void> {
    await this.page.waitForSelector(
      states.map((state) => `html[data-run-state=${state}]`).join(),
    );
  }

  /** Waits for a part of the page to say something, and gives its text. */
  async says(selector: string, wanted = ""): Promise<string> {
    const found = await this.page.waitForFunction(
      (selector, wanted) =>
        [...document.querySelectorAll<HTMLElement>(selector)]
          .map(({ innerText }) => innerText.replaceAll("\xa0", " "))
          .find((text) => text.trim() && text.includes(wanted)),
      { polling: 100 },
      selector,
      wanted,
    );
    return (await found.jsonValue())!;
  }

  async shows(code: string): Promise<void> {
    await this.says(".view-lines", code.split("\n")[0].slice(0, 20));
  }

  /** `shown` is what the editor should then hold. */
  async paste(code: string, shown = code): Promise<void> {
    const { page } = this;
    await page.locator(".view-lines").click();
    await page.evaluate((text) => navigator.clipboard.writeText(text), code);
    await this.shortcut("a", "SelectAll");
    await this.shortcut("v", "Paste");
    await this.shows(shown);
  }

  async add(name: string, text: string): Promise<void> {
    const path = join(this.folder, name);
    writeFileSync(path, text);
    await (await this.page.$("input[type=file]"))!.uploadFile(path);
  }

  private async shortcut(key: KeyInput, command: string): Promise<void> {
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key, { commands: [command] });
    await this.page.keyboard.up(modifier);
  }
}
