import { expect, test } from "./playground";

test.use({ hasEditor: false });

const COUNTS = "[(rain,2), (sun,3), (fog,2), (wind,3)]";

/** Steps on from the job's start to the end of the named step. */
async function stepTo({ timeline }, name) {
  await timeline.press("Home");
  for (let step = 0; step < 12; step++) {
    if ((await timeline.getAttribute("aria-valuetext")) === name) return;
    await timeline.press("PageUp");
  }
  throw new Error(`There is no step named "${name}"`);
}

test("an executor that is killed in the picture loses its files, and only its task runs again", async ({
  playground,
  page,
}) => {
  const { flow, timeline } = playground;
  await playground.open();
  await stepTo(playground, "map-side combine");
  await playground.button("Kill executor 2").click();
  await expect(flow).toContainText("2 tasks · 1 ran again");
  await expect(playground.output).toHaveText(COUNTS);
  await expect(timeline.locator(".bar.loss")).toHaveCount(1);
  await expect(timeline.locator(".bar.failed")).toHaveCount(1);

  await stepTo(playground, "fetch failure");
  await expect(flow.locator(".box.lost:visible .box-label")).toHaveText([
    "p1 buckets",
  ]);
  await expect(flow.locator(".note:visible")).toHaveText([
    "✕ files lost",
    "✕ fetch failed",
  ]);
  await timeline.press("PageUp");
  await expect(flow.locator(".box.repeat:visible .box-label")).toHaveText([
    "p1",
    "p1",
    "p1",
    "p1 buckets",
  ]);

  await page.getByRole("tab", { name: "Executors" }).click();
  const shelf = (executor, name) =>
    page
      .getByRole("region", { name: `Executor ${executor}` })
      .getByRole("list", { name })
      .getByRole("listitem");
  await expect(shelf(2, "Lost when it was killed")).toHaveText([
    /stage 0 · p1/,
  ]);
  await expect(shelf(1, "Shuffle files")).toHaveText([/p0/, /p1/]);
  await timeline.press("PageDown");
  await expect(shelf(1, "Shuffle files")).toHaveText([/p0/]);

  await page.reload();
  await expect(flow).toContainText("1 ran again");
  await page
    .getByRole("button", {
      name: "Remove the kill of executor 2 after 2 tasks",
    })
    .click();
  await expect(flow).toContainText("2 tasks · done");
});

test("a kill terminates the executor's worker, and another takes its place", async ({
  playground,
  page,
}) => {
  const workers = new Map();
  page.on("console", (message) =>
    workers.set(message.text(), message.worker()),
  );
  // A run's end terminates all its workers, so a run that meets a new one never ends.
  await playground.open(`const two = sc.parallelize([1, 2], 2);
    const sign = (word) => two.foreach((n) => globalThis.console.info(word + " " + n));
    sign("first");
    two.foreach(() => { globalThis.isOld = true; });
    if (two.filter(() => !globalThis.isOld).count() > 0) {
      sign("still");
      for (;;);
    }`);
  await playground.timeline.press("Home");
  await playground.button("Kill executor 2").click();
  await expect
    .poll(() => [workers.has("still 1"), workers.has("still 2")])
    .toEqual([true, true]);
  await expect
    .poll(() => page.workers().includes(workers.get("first 2")))
    .toBe(false);
  expect(workers.get("still 1")).toBe(workers.get("first 1"));
  expect(page.workers()).toContain(workers.get("still 1"));
  expect(page.workers()).toContain(workers.get("still 2"));
  await playground.reaches("running");
  await playground.button("Stop").click();
});

test("with motion, the picture plays on from the kill, which goes with its executor", async ({
  playground,
  page,
}) => {
  await playground.open(
    `val r = sc.parallelize(1 to 4, 2).map(_ * 2).cache()\nr.count()\nr.collect()`,
    "scala",
  );
  await playground.timeline.press("Home");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await Promise.all([
    // It looks at every frame, so it cannot miss the step.
    page.waitForFunction(() =>
      document
        .querySelector(".narration")
        .textContent.includes("Lost with it: the cached p1 of r"),
    ),
    playground.button("Kill executor 2").click(),
  ]);
  await expect(page.getByLabel("Job", { exact: true })).toHaveValue("1");
  await playground.timeline.press("End");
  await expect(playground.flow.locator(".note.repeat:visible")).toHaveText([
    "recomputed",
  ]);

  await page.getByLabel("Executors").selectOption("1");
  await expect(page.getByText("1 kill removed")).toBeVisible();
  await expect(page.getByRole("list", { name: "Kills" })).toHaveCount(0);
});

test("a changed driver variable is explained on its line, and a closure shows what it carries", async ({
  playground,
  page,
}) => {
  await playground.allowEditor();
  await playground.open();
  await page.getByLabel("Examples").selectOption("Accumulator or variable");
  await expect(page.locator(".run-note")).toContainText(
    "its own copy of plain",
  );
  await expect(page.getByRole("note")).toContainText("Line 7");
  await playground.flow
    .getByRole("button", { name: "parallelize: what" })
    .press("Enter");
  await expect(
    page.getByRole("region", { name: "Details" }).getByRole("listitem"),
  ).toHaveText([/plain = 0/, /total.*accumulator/]);

  const driver = page.getByRole("region", { name: "Driver" });
  await expect(driver).toContainText("total = 10");
  await playground.timeline.press("Home");
  await expect(driver).toContainText("total = 0");
});

test("the settings limit memory and change the finish order", async ({
  playground,
  page,
}) => {
  await playground.open(
    `println(sc.parallelize([..."abcd"], 4).cache().reduce((a, b) => a + b));`,
  );
  await expect(playground.output).toHaveText("abcd");
  await playground.button("Settings").click();
  await page.getByLabel("Finish order").selectOption("1");
  await expect(playground.output).toHaveText(/^(?!abcd)[a-d]{4}\s*$/);
  await page.getByLabel("Memory for cached blocks").selectOption("100");
  await expect(playground.flow).toContainText("no room to keep");
});
