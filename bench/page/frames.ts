import type { Page } from "@playwright/test";
import { max } from "d3-array";
import { THOUSAND_ELEMENTS } from "./programs";
import {
  inNewTab,
  openEditor,
  pressRun,
  repeat,
  untilIdle,
  type Site,
} from "./visit";

export interface Smoothness {
  /** How many elements lie inside the picture's window, at the end of the job. */
  elementsInView: number;
  /** The share of frames that came within 17 ms of the one before. */
  playing: number;
  scrubbing: number;
}

const FRAME_MS = 17;
/** For a drag from one end of the timeline to the other, and back. */
const DRAG_MS = 4000;

/** With the picture zoomed to fit: the whole job played at 4×, and a drag that moves in every frame. */
export function measureSmoothness(site: Site): Promise<Smoothness> {
  return inNewTab(site, async (page) => {
    await openEditor(page, THOUSAND_ELEMENTS);
    await page.getByRole("button", { name: "Fit" }).click();
    await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
    return {
      elementsInView: await page.evaluate(countInView),
      playing: shareOnTime(await play(page)),
      scrubbing: shareOnTime(await scrub(page)),
    };
  });
}

function countInView(): number {
  const view = document.querySelector(".scroller")!.getBoundingClientRect();
  return [...document.querySelectorAll(".picture .chip")]
    .map((chip) => chip.getBoundingClientRect())
    .filter(
      ({ left, right, top, bottom, width }) =>
        width > 0 &&
        left >= view.left &&
        right <= view.right &&
        top >= view.top &&
        bottom <= view.bottom,
    ).length;
}

/** These two give the time of each frame. */
async function play(page: Page): Promise<number[]> {
  await page.getByRole("button", { name: "Play" }).click();
  return page.evaluate(async () => {
    const button = document.querySelector(".transport .play")!;
    const frames: number[] = [];
    while (button.textContent === "Pause")
      frames.push(await new Promise(requestAnimationFrame));
    return frames;
  });
}

async function scrub(page: Page): Promise<number[]> {
  const timeline = page.getByRole("slider", { name: "Timeline" });
  await timeline.hover({ position: { x: 1, y: 5 } });
  await page.mouse.down();
  // Playwright's own moves would leave idle frames between them, which would flatter the figure.
  const frames = await timeline.evaluate(async (slider, duration) => {
    const { left, width } = slider.getBoundingClientRect();
    const frames: number[] = [];
    let furthest = 0;
    for (let share = 0; share < 1;) {
      frames.push(await new Promise(requestAnimationFrame));
      share = (frames.at(-1)! - frames[0]) / duration;
      const clientX = left + width * (1 - Math.abs(1 - 2 * share));
      const move = { clientX, pointerId: 1, bubbles: true };
      slider.dispatchEvent(new PointerEvent("pointermove", move));
      furthest = Math.max(furthest, Number(slider.ariaValueNow));
    }
    if (furthest < 50) throw new Error("The timeline did not follow the drag.");
    return frames;
  }, DRAG_MS);
  await page.mouse.up();
  return frames;
}

function shareOnTime(frames: number[]): number {
  const gaps = frames.slice(1).map((time, index) => time - frames[index]);
  return gaps.filter((gap) => gap <= FRAME_MS).length / gaps.length;
}

/** The main thread's longest task in any of three runs, each played a moment and sent to its end, in ms. The browser reports none under 50: that is 0. */
export function measureLongestTask(site: Site, code: string): Promise<number> {
  return inNewTab(site, async (page) => {
    await openEditor(page, code);
    await page.evaluate(() => (watched.longTasks = []));
    await repeat(3, async () => {
      await pressRun(page);
      await page.waitForTimeout(300);
      await page.getByRole("slider", { name: "Timeline" }).press("End");
      await untilIdle(site.browser);
    });
    return max(await page.evaluate(() => watched.longTasks)) ?? 0;
  });
}
