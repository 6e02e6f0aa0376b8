import { expect, expectAccessible, test } from "./playground";

test.use({ hasEditor: false });

const chooseGrain = (page, name) =>
  page
    .getByRole("group", { name: "Step by" })
    .getByRole("button", { name })
    .click();

/** The number of the line that the editor marks as at work. */
const currentLine = (page) =>
  page
    .locator(".margin-view-overlays > div:has(.line-current, .line-wide)")
    .locator(".line-numbers");

/** All that follows the position. The order of attributes and classes has no look. */
function everythingShown(page) {
  return page.evaluate(() => {
    const describe = (node) =>
      node instanceof Element
        ? [
            node.tagName,
            [...node.classList].sort(),
            [...node.attributes]
              .filter(({ name, value }) => name !== "class" && value !== "")
              .map(({ name, value }) => `${name}=${value}`)
              .sort(),
            [...node.childNodes].map(describe),
          ]
        : node.textContent;
    const parts = ".picture, .driver, .narration, .player, .output";
    return JSON.stringify(
      [...document.querySelectorAll(parts)].map(describe),
      null,
      1,
    );
  });
}

test("the keys step by element from anywhere but the editor, and everything follows", async ({
  playground,
  page,
}) => {
  await playground.allowEditor();
  const { keyboard } = page;
  const narration = page.locator(".narration");
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open();
  await expect(currentLine(page)).toHaveText("13");
  const overflow = await page
    .locator(".scroller")
    .evaluate((box) => [
      box.scrollWidth - box.clientWidth,
      box.scrollHeight - box.clientHeight,
    ]);
  expect(overflow).toEqual([0, 0]);

  await keyboard.press("Home");
  await expect(narration).toContainText("Job 0 starts");
  await expect(narration.locator("p")).toHaveAttribute("aria-live", "polite");
  await expect(playground.button("Back")).toBeDisabled();
  await expect(playground.output.locator(".to-come")).toHaveText(
    "[(rain,2), (sun,3), (fog,2), (wind,3)]",
  );
  await chooseGrain(page, "Element");
  await keyboard.press("ArrowRight");
  await expect(playground.flow.locator(".chip:visible text")).toHaveText([
    "sun rain sun",
    "sun",
    "(sun,1)",
  ]);
  await expect(narration).toContainText(
    "flatMap makes sun, then map makes (sun,1)",
  );
  await expect(currentLine(page)).toHaveText("9");
  await expectAccessible(page, ".driver, .narration, .player, .panel");

  await playground.editor.click();
  await keyboard.press("ArrowRight");
  await expect(page.locator(".step")).toContainText("Step 2 of");

  await playground.timeline.focus();
  const heights = new Set();
  while (await playground.button("Next").isEnabled()) {
    await keyboard.press("ArrowRight");
    heights.add(
      await narration.evaluate((bar) => {
        const { scrollHeight, clientHeight } = bar.querySelector("p");
        return `${bar.offsetHeight}, ${scrollHeight - clientHeight} hidden`;
      }),
    );
  }
  expect([...heights]).toEqual([expect.stringMatching(/, 0 hidden/)]);
  await expect(playground.output.locator(".to-come")).toHaveCount(0);
  await expect(
    page.getByRole("list", { name: "Results arrived" }).getByRole("listitem"),
  ).toHaveText(["p0 (rain,2)(sun,3)", "p1 (fog,2)", "p2 (wind,3)"]);
});

test("a position looks the same after stepping on, stepping back, scrubbing and playing", async ({
  playground,
  page,
}) => {
  const { timeline } = playground;
  await playground.open(`const seen = sc.longAccumulator();
    const sums = sc.parallelize([1, 2, 3, 4], 2).filter((n) => (println(n), n > 1))
      .map((n) => (seen.add(1), [n % 2, n])).reduceByKey((a, b) => a + b);
    println(sums.values().fold(0, (a, b) => a + b));`);
  await timeline.press("Home");
  await chooseGrain(page, "Element");
  await timeline.focus();
  const stops = [await everythingShown(page)];
  while (await playground.button("Next").isEnabled()) {
    await page.keyboard.press("ArrowRight");
    stops.push(await everythingShown(page));
  }
  expect(new Set(stops).size).toBe(stops.length);
  for (const stop of stops.toReversed()) {
    expect(await everythingShown(page)).toBe(stop);
    await page.keyboard.press("ArrowLeft");
  }

  const { width } = await timeline.boundingBox();
  const scrubTo = async (share) => {
    await timeline.click({ position: { x: width * share, y: 5 } });
    return everythingShown(page);
  };
  const shares = [0.1, 0.35, 0.6, 0.85];
  const scrubbed = [];
  for (const share of shares) scrubbed.push(await scrubTo(share));
  await timeline.press("End");
  for (const share of shares.toReversed())
    expect(await scrubTo(share)).toBe(scrubbed.pop());

  await page.emulateMedia({ reducedMotion: "no-preference" });
  const comesToRestOn = (stop) =>
    expect.poll(() => everythingShown(page)).toBe(stop);
  await timeline.press("Home");
  // A press that comes before the last one's animation has ended counts all the same.
  await page.keyboard.press("ArrowRight");
  await Promise.all([
    page.waitForFunction(() => document.querySelector(".flight")),
    page.keyboard.press("ArrowRight"),
  ]);
  await comesToRestOn(stops[2]);
  await page.keyboard.press("Space");
  await expect(page.locator(".narration p")).toHaveAttribute(
    "aria-live",
    "off",
  );
  await page.getByLabel("Speed").selectOption("4");
  await timeline.focus();
  await comesToRestOn(stops.at(-1));
  await page.keyboard.press("ArrowLeft");
  await comesToRestOn(stops.at(-2));
});

test("the driver shows a fold's zeros, an update counted again and copies thrown away, job by job", async ({
  playground,
  page,
}) => {
  const driver = page.getByRole("region", { name: "Driver" });
  const list = (name) =>
    driver.getByRole("list", { name }).getByRole("listitem");
  const job = page.getByLabel("Job", { exact: true });
  await playground.open(
    `val seen = sc.longAccumulator
var plain = 0
val nums = sc.parallelize(Seq(2, 3), 3).map { n => seen.add(1); n }
println(nums.fold(1)((a, b) => a + b * b))
nums.foreach(n => plain += n)
println(plain)`,
    "scala",
  );
  await expect(driver).toContainText("plain = 0");
  await expect(driver.locator(".copy.gone")).toHaveText([
    "p1 plain = 2",
    "p2 plain = 3",
  ]);
  await expect(list("Added in job 1").filter({ hasText: "+1" })).toHaveText([
    /p1.*computed again/,
    /p2.*computed again/,
  ]);
  await expect(list("Added in job 0").filter({ hasText: "again" })).toHaveCount(
    0,
  );
  await expectAccessible(page, ".driver");

  await page.keyboard.press("Home");
  await expect(driver.getByText("thrown away")).toBeHidden();
  await playground.button("Back").click();
  await expect(job).toHaveValue("0");
  await expect(list("Each task’s part")).toHaveText([
    "p0 zero 1 alone → 1",
    "p1 zero 1 and 2 → 5",
    "p2 zero 1 and 3 → 10",
  ]);
  await expect(list("Results arrived")).toHaveText([
    "zero 1",
    "p0 f(1, 1) = 2",
    "p1 f(2, 5) = 27",
    "p2 f(27, 10) = 127",
  ]);
  await expect(playground.output).toHaveText("127 0");
  await expect(playground.output.locator(".to-come")).toHaveText("0");
  await expectAccessible(page, ".driver");

  await page.getByRole("tab", { name: "Results" }).click();
  await playground.button("Back").click();
  await expect(page.locator(".result h2")).toContainText("still to come");
  await playground.button("Next").click();
  await expect(page.locator(".result h2")).not.toContainText("still to come");
  await playground.button("Next").click();
  await expect(job).toHaveValue("1");
  await expect(playground.timeline).toHaveAttribute("aria-valuenow", "0");
});
