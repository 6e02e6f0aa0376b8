import { labelFaults } from "./overlap";
import { expect, expectAccessible, test } from "./playground";

const VIEWS = ["Data flow", "Shuffles", "Lineage", "Executors", "Text"];
const show = async (page, name) => {
  await page.getByRole("tab", { name, exact: true }).click();
  await expect(
    page.getByRole("region", { name, exact: true }).locator(".placeholder"),
  ).toHaveCount(0);
};

test("the whole page passes axe in every view and both themes, and after a failure", async ({
  playground,
  page,
}) => {
  await playground.open();
  await expect(playground.editor).toContainText("reduceByKey");
  await playground.timeline.press("PageDown");
  for (const view of VIEWS) {
    await show(page, view);
    await expectAccessible(
      page,
      view === "Data flow" ? "html" : `[aria-label="${view}"].picture-region`,
    );
  }
  await show(page, "Data flow");
  await playground.open(
    `sc.parallelize([1, 0]).map((n) => n || null.x).count();`,
  );
  await playground.reaches("failed");
  await expectAccessible(page, "html");
});

test("the picture has a text alternative, reached and stepped by keyboard alone", async ({
  playground,
  page,
}) => {
  await playground.open();
  await expect(playground.editor).toContainText("reduceByKey");
  const { keyboard } = page;
  // Tab types in the editor, so Escape comes first.
  await playground.editor.click();
  await keyboard.press("Escape");
  const tab = page.getByRole("tab", { name: "Data flow" });
  for (let presses = 0; presses < 12; presses++) {
    if (await tab.evaluate((own) => own === document.activeElement)) break;
    await keyboard.press("Tab");
  }
  await expect(tab).toBeFocused();
  await keyboard.press("ArrowLeft");

  const text = page.getByRole("region", { name: "Text" });
  await expect(text.getByRole("heading", { level: 2 })).toHaveText([
    "What happens",
    "Stage 0: 2 tasks, done",
    "Stage 1: 3 tasks, done",
  ]);
  await expect(text.getByRole("heading", { level: 3 }).last()).toContainText(
    "It reads 8 records from stage 0 (wide).",
  );
  await expect(text.getByRole("listitem")).toContainText([
    "p0 on executor 1: sun rain sun, fog wind",
    "for p0 (sun,2), (rain,1); for p1 (fog,1); for p2 (wind,1)",
    "p0 on executor 1: (rain,2), (sun,3)",
  ]);
  await expect(text.locator("[aria-current]")).toContainText("Job 0 is done");
  await playground.timeline.press("Home");
  await expect(text.locator("[aria-current]")).toContainText("Job 0 starts");
});

test("tablets show code, picture and player at once, and a phone starts with the picture", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.reaches("done");
  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
    [820, 1180],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(playground.editor).toContainText("reduceByKey");
    await expect(playground.flow).toBeInViewport({ ratio: 0.9 });
    if (width > 700)
      for (const part of [
        playground.timeline,
        playground.output,
        playground.editor,
      ])
        await expect(part).toBeInViewport();
    if (width > 1000)
      expect(
        (await page.getByRole("banner").boundingBox()).height,
      ).toBeLessThan(60);
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth),
    ).toBe(width);
    await expect.poll(() => labelFaults(page.locator("main"))).toEqual([]);
  }
});
