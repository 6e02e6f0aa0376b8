import { join } from "node:path";
import type { LanguageId } from "../../src/lang/language";
import { inNewTab, pressRun, untilIdle, type Site } from "../page/visit";
import { medianOf, type Timing } from "./timing";

/** From Ctrl+Enter until the run's picture is painted. The files were dropped in before. */
export function timeInPage(
  site: Site,
  { code, language }: { code: string; language: LanguageId },
  { folder, files, runs }: { folder: string; files: string[]; runs: number },
): Promise<Timing> {
  return inNewTab(site, async (page) => {
    // A link's program may not read the user's files, so this one is typed.
    await page.goto("");
    await page.locator(".monaco-editor .view-lines").waitFor();
    await page
      .getByRole("group", { name: "Language" })
      .getByRole("button", { name: language === "ts" ? "TypeScript" : "Scala" })
      .click();
    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles(files.map((name) => join(folder, name)));
    // Adding a file opens a word count of it, which must not fall between the keys below.
    if (files.length > 0)
      await page.locator(".view-line", { hasText: "textFile" }).waitFor();
    await page.context().grantPermissions(["clipboard-write"]);
    await page.locator(".monaco-editor .view-lines").click();
    await page.evaluate((text) => navigator.clipboard.writeText(text), code);
    await page.keyboard.press("Control+A");
    await page.keyboard.press("Control+V");
    const output = page.getByRole("log", { name: "Output" });
    return medianOf(runs, async () => {
      await page.locator("html:not([data-run-state=running])").waitFor();
      await page.getByRole("slider", { name: "Timeline" }).press("End");
      await untilIdle(site.browser);
      const ms = await pressRun(page);
      await page.getByRole("slider", { name: "Timeline" }).press("End");
      return { ms, printed: (await output.innerText()).trim() };
    });
  });
}
