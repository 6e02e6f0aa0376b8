import { expect, test } from "./playground";

test.use({ hasEditor: false });

// From conformance/programs/first-example.json.
const COUNTS = ["(rain,2)", "(sun,3)", "(fog,2)", "(wind,3)"];

test.describe("with motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("the page opens on a word count that is playing, and elements cross the shuffle", async ({
    playground,
    page,
  }) => {
    await playground.allowEditor();
    await playground.open();
    await playground.reaches("done");
    await expect(playground.output).toHaveText(`[${COUNTS.join(", ")}]`);
    await expect(playground.button("Pause")).toBeVisible();
    await page.waitForFunction(
      () =>
        document.querySelector('.ribbon[data-phase="running"]') &&
        document.querySelector(".flight"),
    );
    await expect(playground.chips("reduceByKey")).toHaveText(COUNTS);
    await expect(playground.button("Play")).toBeVisible();

    await playground.button("Play").click();
    await playground.button("Pause").click();
    await expect(playground.chips("reduceByKey")).toHaveCount(0);
  });

  test("one job plays after another", async ({ playground, page }) => {
    await playground.open(
      `const n = sc.parallelize([1], 1);\nn.count();\nn.collect();`,
    );
    await expect(page.getByLabel("Job", { exact: true })).toHaveValue("1");
  });
});

test("with reduced motion a run opens on its end, and the timeline scrubs it", async ({
  playground,
}) => {
  const { timeline, flow } = playground;
  await playground.open();
  await expect(playground.chips("reduceByKey")).toHaveText(COUNTS);
  await expect(timeline).toHaveAttribute("aria-valuenow", "100");
  await timeline.press("Home");
  await expect(flow.locator(".chip:visible")).toHaveCount(0);

  const middle = {
    position: { x: (await timeline.boundingBox()).width * 0.45, y: 5 },
  };
  const seen = () =>
    flow
      .locator(".chip:visible")
      .evaluateAll((chips) =>
        chips.map((chip) =>
          JSON.stringify([chip.textContent, chip.getBoundingClientRect()]),
        ),
      );
  await timeline.click(middle);
  const fromStart = await seen();
  await expect(flow.locator(".flight")).not.toHaveCount(0);
  await timeline.press("End");
  await expect(playground.chips("reduceByKey")).toHaveText(COUNTS);
  await timeline.click(middle);
  expect(await seen()).toEqual(fromStart);
});

test("the lineage shows the RDDs inside their stages, and Results what was collected", async ({
  playground,
  page,
}) => {
  await playground.open();
  await page.getByRole("tab", { name: "Lineage" }).click();
  const lineage = page.getByRole("region", { name: "Lineage" });
  await expect(lineage.locator(".stage-title")).toHaveText([
    "Stage 0",
    "Stage 1",
  ]);
  await expect(lineage).toContainText("ShuffledRDD[3]");
  await page.getByRole("tab", { name: "Results" }).click();
  await expect(page.getByRole("tabpanel").getByRole("listitem")).toHaveText(
    COUNTS,
  );
});

test("a run's picture is drawn once", async ({ playground, page }) => {
  await playground.allowEditor();
  await playground.open();
  await expect(playground.flow.locator(".column").first()).toBeVisible();
  await expect(playground.editor).toBeVisible();
  await page.evaluate(async () => {
    await document.fonts.ready;
    window.drawings = new Set();
    const old = document.querySelector(".picture .column");
    new MutationObserver(() => {
      const first = document.querySelector(".picture .column");
      if (first && first !== old) window.drawings.add(first);
    }).observe(document, { childList: true, subtree: true });
  });
  await playground.button("Run").click();
  await page.waitForFunction(() => window.drawings.size > 0);
  const count = await page.evaluate(async () => {
    for (let frame = 0; frame < 10; frame++)
      await new Promise(requestAnimationFrame);
    return window.drawings.size;
  });
  expect(count).toBe(1);
});

test("each action is a job to pick, and a second one skips the map stage", async ({
  playground,
  page,
}) => {
  await playground.open(
    `const d = sc.parallelize([1, 1, 2]).distinct();\nd.count();\nd.collect();`,
  );
  const jobs = page.getByLabel("Job", { exact: true });
  await expect(jobs.getByRole("option")).toHaveText([
    "Job 0 · count, line 2",
    "Job 1 · collect, line 3",
  ]);
  await expect(playground.flow).toContainText("skipped");
  await jobs.selectOption("0");
  await expect(playground.flow).toContainText("count gave the driver 2");
});

test("a program with no action shows its lineage, and says why nothing ran", async ({
  playground,
}) => {
  await playground.open(`sc.parallelize([1]).map((n) => println(n));`);
  await playground.reaches("done");
  await expect(playground.flow).toContainText(
    "Nothing ran, because transformations are lazy",
  );
  await expect(playground.flow).toContainText("MapPartitionsRDD[1]");
  await expect(playground.output).toBeEmpty();
});

test("every example runs, and no label is small or lies on another", async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open();
  const menu = page.getByLabel("Examples");
  const titles = await menu.locator("optgroup option").allTextContents();
  expect(titles.length).toBeGreaterThanOrEqual(6);
  for (const title of titles) {
    await menu.selectOption(title);
    await playground.reaches("done");
    const labels = playground.flow.locator("svg text");
    await expect(labels).not.toHaveCount(0);
    await page.evaluate(() => document.fonts.ready);
    const faults = await labels.evaluateAll((texts) => {
      const shown = texts
        .map((text) => ({ text, box: text.getBoundingClientRect() }))
        .filter(({ box }) => box.width > 0);
      const meet = (a, b) =>
        a.left < b.right &&
        b.left < a.right &&
        a.top + 2 < b.bottom &&
        b.top + 2 < a.bottom;
      const isSmall = (text) =>
        parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a <
        11.99;
      return shown
        .filter(
          ({ text, box }, index) =>
            isSmall(text) ||
            shown.slice(0, index).some((other) => meet(box, other.box)),
        )
        .map(({ text }) => text.textContent);
    });
    expect(faults, title).toEqual([]);
  }
});

test("the theme follows the system until it is chosen", async ({
  playground,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await playground.open();
  await expect(page.locator("body")).toHaveCSS(
    "background-color",
    "rgb(17, 21, 28)",
  );
  await playground.button("Light theme").click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS(
    "background-color",
    "rgb(255, 255, 255)",
  );
});

test("markup in elements, output and errors stays text", async ({
  playground,
  page,
}) => {
  await playground.allowEditor();
  const markup = "<img src=x id=bad>";
  await playground.open(
    `sc.parallelize([["${markup}", 1]]).groupByKey().foreach(println); throw new Error("${markup}");`,
  );
  await playground.reaches("failed");
  await expect(playground.output).toContainText(markup);
  await expect(playground.flow).toContainText(markup);
  await expect(page.locator(".problem")).toContainText(markup);
  await expect(page.locator("#bad")).toHaveCount(0);
});
