import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, serveBuilt } from "../scripts/serve-built.js";

/** The page, as a user meets it. */
class Playground {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.output = page.getByRole("log", { name: "Output" });
    this.flow = page.getByRole("region", { name: "Data flow" });
    this.timeline = page.getByRole("slider", { name: "Timeline" });
    this.language = page
      .getByRole("group", { name: "Language" })
      .getByRole("button", { pressed: true });
    this.editor = page.locator(".monaco-editor .view-lines");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async open(code, language = "ts") {
    await this.page.goto(
      code === undefined
        ? this.url
        : `${this.url}#lang=${language}&code=${encodeURIComponent(code)}`,
    );
  }

  /** The editor's script never arrives, as on a slow line, until `allowEditor`. */
  async holdBackEditor() {
    this.gate = await this.page.context().newCDPSession(this.page);
    await this.gate.send("Fetch.enable", {
      patterns: [{ urlPattern: "*/monaco-editor-*" }],
    });
  }

  async allowEditor() {
    await this.gate.send("Fetch.disable");
  }

  async reaches(state) {
    // Each miss of toHaveAttribute would take a snapshot of the whole page, which is slow.
    await expect
      .poll(() => this.page.locator("html").getAttribute("data-run-state"), {
        intervals: [50],
      })
      .toBe(state);
  }

  async replaceCode(code) {
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      code,
    );
    await this.page.keyboard.press("ControlOrMeta+V");
    await expect(this.editor).toContainText(code.split("\n")[0].slice(0, 20));
  }

  /** The texts of the elements that are in a column's partitions just now. */
  chips(title) {
    const column = this.flow.locator(".column", {
      has: this.page.locator(".column-title", { hasText: title }),
    });
    return column.locator(".chip:visible text");
  }

  /** The numbers of the lines that have an error mark. */
  markedLines() {
    return this.page.locator(".squiggly-error").evaluateAll((marks) => {
      const top = (element) => element.parentElement.style.top;
      const numbers = [...document.querySelectorAll(".line-numbers")];
      return [
        ...new Set(
          marks.map((mark) =>
            Number(
              numbers.find((number) => top(number) === top(mark))?.textContent,
            ),
          ),
        ),
      ];
    });
  }
}

function withoutTypeService() {
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(
        String(url).includes("/ts.worker") ? "data:text/javascript," : url,
        options,
      );
    }
  };
}

export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const server = await serveBuilt();
      await provide(server);
      server.stop();
    },
    { scope: "worker" },
  ],

  /** Starting the editor's TypeScript service is half the cost of a test, so most go without. */
  checksTypes: [false, { option: true }],

  /** The editor itself is a quarter of the rest, so tests of the pictures go without it too. */
  hasEditor: [true, { option: true }],

  playground: async (
    { page, context, server, checksTypes, hasEditor },
    provide,
  ) => {
    const playground = new Playground(page, server.url);
    if (!checksTypes) await context.addInitScript(withoutTypeService);
    if (!hasEditor) await playground.holdBackEditor();

    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack));
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await provide(playground);
    expect(errors).toEqual([]);
  },

  /** Runs the built CLI in a folder that holds `files`. */
  // eslint-disable-next-line no-empty-pattern -- as above
  cli: async ({}, provide, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    await provide((args, files = {}, env = {}) => {
      for (const [name, content] of Object.entries(files))
        writeFileSync(join(outputDir, name), content);
      return spawnSync(process.execPath, [CLI, ...args], {
        cwd: outputDir,
        // Playwright sets it, and Node warns if NO_COLOR is set too.
        env: { ...process.env, FORCE_COLOR: undefined, ...env },
        encoding: "utf8",
        maxBuffer: 1e8,
        timeout: 60_000,
      });
    });
  },
});

export { expect };

/** Checks the parts that a selector names with axe, in both themes. */
export async function expectAccessible(page, selector) {
  for (const theme of ["dark", "light"]) {
    // The editor has colours of its own, which only the page's switch changes. A dialog may cover it.
    await page.evaluate((name) => {
      if (document.documentElement.dataset.theme !== name)
        document.querySelector(".toolbar [aria-label$=' theme']")?.click();
      document.documentElement.dataset.theme = name;
    }, theme);
    const { violations } = await new AxeBuilder({ page })
      .include(selector)
      .setLegacyMode()
      .analyze();
    expect(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${theme}, ${id}: ${html}`),
      ),
    ).toEqual([]);
  }
}

/** As the browser itself drops a file or a folder. */
export async function drop(page, path, meanwhile) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    if (type === "drop") await meanwhile?.();
    await browser.send("Input.dispatchDragEvent", {
      type,
      x: 900,
      y: 400,
      data,
    });
  }
}

/** As a browser does when it is told to keep no site data. */
export const blockStorage = (
  page,
  names = ["localStorage", "sessionStorage", "indexedDB"],
) =>
  page.addInitScript((names) => {
    for (const name of names)
      Object.defineProperty(window, name, {
        configurable: true,
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
  }, names);

export const textFile = (name, content) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(content),
});

/** Gives the page's file picker paths, or what `textFile` makes. */
export const addFiles = (page, ...files) =>
  page.locator("input[type=file]").setInputFiles(files);

/** The file that a click on `button` saves. */
export async function download(button) {
  const [file] = await Promise.all([
    button.page().waitForEvent("download"),
    button.click(),
  ]);
  const path = await file.path();
  return { name: file.suggestedFilename(), path, bytes: readFileSync(path) };
}

/** Gives a function that lists the states that the run has entered since this call. */
export async function watchRunStates(page) {
  await page.evaluate(() => {
    window.states = [];
    const { documentElement: html } = document;
    new MutationObserver(() =>
      window.states.push(html.dataset.runState),
    ).observe(html, { attributeFilter: ["data-run-state"] });
  });
  return () => page.evaluate(() => window.states);
}
