import { labelFaults } from "./overlap";
import { expect, expectAccessible, test } from "./playground";

test.use({ viewport: { width: 1280, height: 720 } });

const TWO_JOBS = `const counts = sc.parallelize([..."aabca"], 2)
  .map((letter) => [letter, 1])
  .reduceByKey((a, b) => a + b);
console.log("keys", counts.count());
console.log("first", counts.first());`;

function presenterOn(page) {
  const root = page.locator(".presenter");
  return {
    root,
    sentence: root.locator(".narration p"),
    line: root.locator(".current-code [aria-current]"),
    output: root.getByRole("log", { name: "Output" }),
    step: root.locator(".step"),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

/** As it is on the screen. */
const typeSize = (locator) =>
  locator
    .first()
    .evaluate(
      (element) =>
        parseFloat(getComputedStyle(element).fontSize) *
        (element.getScreenCTM?.().a ?? element.currentCSSZoom),
    );

test("a clicker takes the class through every job and view, in large type", async ({
  page,
  playground,
}) => {
  const { root, sentence, line, output, step, press } = presenterOn(page);
  await playground.open(TWO_JOBS);
  await playground.reaches("done");
  const rowOf = async (name) => (await playground.button(name).boundingBox()).y;
  expect(await rowOf("Share")).toBe(await rowOf("Run"));

  await playground.button("Present").click();
  await expect(root).toBeFocused();
  await expect(page.locator(":fullscreen")).toHaveCount(1);
  await press("Home");
  await expect(step).toHaveText("Step 1 of 5");
  await expect(output).toBeEmpty();

  await press("PageDown", "ArrowRight");
  await expect(sentence).toContainText("The shuffle.");
  await expect(line).toHaveText("3  .reduceByKey((a, b) => a + b);");
  expect(await typeSize(sentence)).toBeGreaterThanOrEqual(24);
  expect(await typeSize(line.locator("code"))).toBeGreaterThanOrEqual(20);
  expect(await typeSize(root.locator(".chip text"))).toBeGreaterThan(16);
  expect(await labelFaults(root)).toEqual([]);
  await expectAccessible(page, ".presenter");

  const fitted = await typeSize(root.locator(".chip text"));
  await press("+");
  await expect
    .poll(() => typeSize(root.locator(".chip text")))
    .toBeGreaterThan(fitted);
  await press("0");

  // The key that ends a blank screen does not step.
  for (const key of [".", "B"]) {
    await press(key);
    await expect(root.locator(".blank")).toBeVisible();
    await press("PageDown");
    await expect(root.locator(".blank")).toBeHidden();
  }
  await expect(step).toHaveText("Step 3 of 5");

  // An element that was clicked has the focus, but not the arrow keys.
  await root.locator(".chip:visible", { hasText: "(a,3)" }).click();
  await expect(root.getByRole("region", { name: "Details" })).toBeVisible();
  await press("ArrowRight", "ArrowDown");
  await expect(output).toHaveText("keys 3");
  await playground.button("Close").click();
  await press("PageDown");
  await expect(root.getByRole("combobox", { name: "Job" })).toHaveValue("1");
  await press("PageUp");
  await expect(sentence).toContainText("Job 0 is done.");

  await press("2", "ArrowLeft", "ArrowUp");
  await expect(root.getByRole("region", { name: "Shuffles" })).toContainText(
    "The shuffle.",
  );
  await press("4", "PageDown");
  await expect(root.getByRole("region", { name: "Executors" })).toBeVisible();
  await expect(step).toHaveText("Step 4 of 5");
  await press("3", "PageDown", "PageDown");
  await expect(root.getByRole("region", { name: "Details" })).toContainText(
    "Stage 1",
  );
  await press("1", "c");
  await expect(
    root.getByRole("region", { name: "Code", exact: true }),
  ).toContainText("counts.first()");

  await press("c", "Home");
  await root.getByRole("combobox", { name: "Step by" }).selectOption("element");
  await press("PageDown", "PageDown", "PageDown");
  await expect(step).toHaveText(/^Step 4 of \d\d$/);
  const [said, place] = [
    await sentence.textContent(),
    await step.textContent(),
  ];
  await press("Escape");
  await expect(root).toBeHidden();
  await expect(page.locator(":fullscreen")).toHaveCount(0);
  await expect(playground.flow.locator(".narration p")).toHaveText(said);
  await expect(playground.button("Present")).toBeFocused();
  await press("F5");
  await expect(step).toHaveText(place);
});

test("a presenter that cannot be fetched says so, and the page stays", async ({
  page,
  playground,
}) => {
  await page.route("**/assets/Presenter-*.js", (route) => route.abort());
  await page.goto(`${playground.url}#present=1`);
  await expect(page.locator(".notice")).toContainText("could not be loaded");
  await expect(playground.flow).toContainText("(sun,3)");
});

test("a link presents a lesson as slides, with its comparison", async ({
  page,
  playground,
}) => {
  const { root, sentence, step, press } = presenterOn(page);
  const lesson = root.getByRole("region", { name: "Lesson" });
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto(`${playground.url}#lesson=reduce-by-key&present=1`);
  await expect(lesson.getByRole("heading")).toContainText("reduceByKey");
  await playground.reaches("done");
  expect(await typeSize(lesson.locator("p"))).toBeGreaterThan(22);
  await expectAccessible(page, ".presenter");

  await press("PageDown");
  await expect(step).toHaveText("Step 1 of 5");
  await press("PageDown");
  await expect(step).toHaveText("Step 2 of 5");
  await press("End");
  await expect(sentence).toContainText("Job 0 is done.");
  await press("PageDown");
  await lesson.getByRole("radio", { name: "8" }).check();
  await press("PageDown");
  await expect(lesson).toContainText("You said “8”. Answer: 4.");
  await playground.reaches("done");

  await press("PageDown");
  const chips = root.locator(".variant .chip:visible");
  await expect(root.getByRole("region", { name: "Differences" })).toContainText(
    "4 fewer records",
  );
  await expect(chips).toHaveCount(0);
  await press("PageDown");
  await expect(chips.first()).toBeVisible();
  await expect(root.getByRole("log", { name: "Output of A" })).toBeEmpty();
  await press("End");
  for (const side of ["A", "B"])
    await expect(
      root.getByRole("log", { name: `Output of ${side}` }),
    ).toContainText("(tea,14)");
  expect(await labelFaults(root)).toEqual([]);
  await press("PageDown");
  await expect(lesson.getByRole("status", { name: "Check" })).toBeVisible();

  await press("Escape");
  await expect(page).toHaveURL(/#lesson=reduce-by-key&step=challenge$/);
  await expect(page.getByRole("region", { name: "Lesson" })).toBeVisible();
});
