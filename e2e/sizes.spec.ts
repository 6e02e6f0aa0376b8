import { labelFaults } from "./overlap";
import { expect, test } from "./playground";
import { SHAPES } from "./shapes";

test.use({ viewport: { width: 1280, height: 720 } });

test("the check on labels finds each kind of fault", async ({ page }) => {
  await page.setContent(`<main style="font: 14px monospace">
    <svg width="300" height="90"><text y="20">under</text><text x="9" y="22">over</text>
      <g><rect y="40" width="20" height="30" /><text y="60">spills</text></g></svg>
    <p style="font-size: 10px">small</p>
    <p style="width: 20px; overflow: hidden">clipped</p>
    <p style="width: 30px; overflow: hidden; text-overflow: ellipsis">shortened</p></main>`);
  expect(await labelFaults(page.locator("main"))).toEqual([
    '"spills" leaves its box',
    '"small" is 10.0 px',
    '"clipped" leaves its box',
    '"under" lies on "over"',
  ]);
});

test("every hard shape is readable, plain and traced, and a sample says so", async ({
  playground,
  page,
}) => {
  const { flow } = playground;
  for (const [name, code] of Object.entries(SHAPES)) {
    await playground.open(code);
    await expect(playground.editor).toContainText(code.slice(0, 24));
    await playground.reaches("done");
    const last = flow.locator(".column .chip").last();
    await expect(last).toBeVisible();
    expect(await labelFaults(page.locator("main")), name).toEqual([]);
    const isSampled = ["200-partitions", "million"].includes(name);
    expect((await flow.locator(".sampled").count()) > 0, name).toBe(isSampled);
    await last.click();
    await expect(page.getByRole("list", { name: "Its story" })).toBeVisible();
    expect(await labelFaults(page.locator("main")), `${name}, traced`).toEqual(
      [],
    );
  }
});

test("a loop folds and unfolds, and a large picture pans and zooms", async ({
  playground,
  page,
}) => {
  const { flow } = playground;
  const [titles, scroller] = [
    flow.locator(".stage-title"),
    flow.locator(".scroller"),
  ];
  const left = () => scroller.evaluate(({ scrollLeft }) => scrollLeft);
  await playground.open(SHAPES.pagerank);
  await expect(titles).toHaveText([
    "Stage 0",
    "Stage 1",
    "Stage 2",
    "Stages 3–10",
    "Stage 11",
  ]);
  await flow.getByRole("button", { name: "Unfold 8 more rounds" }).click();
  await expect(titles).toHaveCount(12);
  expect(await labelFaults(flow)).toEqual([]);

  // Following the steps never cuts a column's heading at the left or the top.
  await playground.timeline.press("End");
  for (let step = 0; step < 6; step++) {
    await playground.timeline.press("PageDown");
    const cut = () =>
      scroller.evaluate((view) => {
        const { left, top } = view.getBoundingClientRect();
        return [...view.querySelectorAll(".column-title, .stage-title")]
          .filter((title) => {
            const box = title.getBoundingClientRect();
            return (box.left < left && box.right > left) || box.top < top;
          })
          .map(({ textContent }) => textContent);
      });
    await expect.poll(cut).toEqual([]);
  }

  await flow.locator(".overview").click({ position: { x: 1, y: 10 } });
  expect(await left()).toBe(0);
  const chip = flow.locator(".chip").first();
  await chip.hover();
  await page.mouse.down();
  const { x, y } = await chip.boundingBox();
  await page.mouse.move(x + 4, y + 8, { steps: 3 });
  await page.mouse.up();
  expect(await left()).toBeGreaterThan(20);
  await expect(page.getByRole("region", { name: "Details" })).toHaveCount(0);

  const scale = flow.locator(".scale");
  await playground.button("Zoom in").click();
  await expect(scale).toHaveText("125%");
  await page.keyboard.press("0");
  await expect(scale).toHaveText("100%");
  const target = flow.locator(".buckets .chip").first();
  await target.hover();
  const before = await target.boundingBox();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect(scale).toHaveText("125%");
  const after = await target.boundingBox();
  expect(
    Math.abs(after.x + after.width / 2 - before.x - before.width / 2),
  ).toBeLessThan(3);

  await playground.button("Fit").click();
  expect(
    await scroller.evaluate((view) => view.scrollWidth - view.clientWidth),
  ).toBe(0);
  await playground.button("Fold rounds").click();
  await expect(titles).toHaveCount(5);
});
