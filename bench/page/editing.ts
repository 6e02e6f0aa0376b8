import { median } from "d3-array";
import type { LanguageId } from "../../src/lang/language";
import { LESSON } from "./programs";
import {
  inNewTab,
  keyToPicture,
  openEditor,
  repeat,
  untilIdle,
  type Site,
} from "./visit";

/** Milliseconds until the edited program's picture is painted. */
export interface Editing {
  /** From Ctrl+Enter, pressed a moment after the edit. */
  fromRun: number;
  /** From the edit itself, so with the pause that a live rerun waits for. */
  fromKeystroke: number;
}

const WARM_UP_RUNS = 5;
/** About as long as a hand takes to reach the shortcut. */
const REACH_MS = 200;

/** Each edit types a new count in `(word, 1)`, and the output must show that it was the one to run. */
export function measureEditing(
  site: Site,
  language: LanguageId,
): Promise<Editing> {
  return inNewTab(site, async (page) => {
    const { keyboard } = page;
    const timeline = page.getByRole("slider", { name: "Timeline" });
    await openEditor(page, LESSON[language], language);
    let count = 1;

    const edit = async (thenRun: boolean): Promise<number> => {
      await page
        .locator(".view-line", { hasText: "word," })
        .getByText(/^\d$/)
        .click({ position: { x: 1, y: 5 } });
      await keyboard.press("Shift+ArrowRight");
      await untilIdle(site.browser);
      count = (count % 9) + 1;
      const milliseconds = await keyToPicture(page, async () => {
        await keyboard.press(String(count));
        if (!thenRun) return;
        await page.waitForTimeout(REACH_MS);
        await keyboard.press("Control+Enter");
      });
      await timeline.press("End");
      await page
        .getByRole("log", { name: "Output" })
        .getByText(`(sun,${3 * count})`)
        .waitFor();
      return milliseconds;
    };

    await repeat(WARM_UP_RUNS, () => edit(true));
    return {
      fromRun: median(await repeat(15, () => edit(true)))!,
      fromKeystroke: median(await repeat(3, () => edit(false)))!,
    };
  });
}
