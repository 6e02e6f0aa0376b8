import { expect, expectAccessible, test } from "./playground";

const tab = (page, name) =>
  page
    .getByRole("tablist", { name: "Variants" })
    .getByRole("tab", { name: RegExp(`^${name}`) });
const flowOf = (page, side) =>
  page.getByRole("region", { name: `Data flow of ${side}` });
const differences = (page) => page.getByRole("region", { name: "Differences" });
const figures = (page, name) =>
  differences(page).getByRole("row", { name }).getByRole("cell");
const pair = (page, label) =>
  page.getByRole("combobox", { name: "Ready pairs" }).selectOption({ label });

test("ready pairs play on one timeline, with their differences, in both languages", async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open();
  await playground.button("Compare").click();
  await expect(differences(page)).toContainText("A and B are the same code.");

  await pair(page, "groupByKey against reduceByKey");
  await expect(differences(page)).toContainText("B shuffles 3 fewer records");
  await expect(differences(page)).toContainText(
    "They print and return the same.",
  );
  await expect(figures(page, "Records shuffled")).toHaveText(["6", "3"]);
  const sums = page.locator(".variant .chip:visible", { hasText: "(tea,12)" });
  await expect(sums).toHaveCount(2);
  await expectAccessible(page, ".variant-bar, .comparison, .paired-player");
  await playground.timeline.press("Home");
  await expect(sums).toHaveCount(0);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  await playground.button("Play").click();
  await expect(sums).toHaveCount(2);

  await pair(page, "Without and with cache");
  await playground.button("Scala").click();
  await expect(playground.editor).toContainText("val squares");
  await playground.reaches("done");
  await expect(figures(page, "Partitions computed")).toHaveText(["12", "6"]);
  await expect(flowOf(page, "B")).toContainText("job 1 · reduce");
  await expect(flowOf(page, "B")).toContainText("from memory");
  await tab(page, "B").click();
  await expect(playground.editor).toContainText(".cache()");
  await expect(page.locator(".line-tag").first()).toBeAttached();
  await page.getByRole("tab", { name: "Data flow" }).click();
  await expect(playground.flow).toContainText("from memory");
});

test("each variant has its own output and errors, and neither is lost", async ({
  page,
  playground,
}) => {
  await playground.open(`println("first " + sc.range(0, 4).count());`);
  await playground.button("Compare").click();
  await playground.replaceCode(`println("second");\nsc.emptyRDD().first();`);
  await playground.button("Run").click();
  await playground.reaches("failed");
  await expect(playground.output).toHaveText("second");
  await tab(page, "A").click();
  await expect(playground.output).toHaveText("first 4");
  await expect(page.locator(".line-failed")).toHaveCount(0);
  await playground.reaches("failed");
  await expect(flowOf(page, "A").getByRole("alert")).toHaveCount(0);
  await playground.button("B failed on line 2").click();
  await expect(tab(page, "B")).toHaveAttribute("aria-selected", "true");

  await playground.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.reload();
  await expect(playground.output).toHaveText("second");
  await tab(page, "A").click();
  await playground.button("Keep only A").click();
  await playground.reaches("done");
  await expect(playground.flow).toBeVisible();
  await expect(page.getByRole("option", { name: /A and B/ })).toHaveCount(1);
  await playground.button("Compare again").click();
  await expect(differences(page)).toContainText("B failed.");

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await expect(playground.output).toHaveText("second");
  await expect(figures(page, "Tasks")).toHaveText(["2", "0"]);
});

test("a comparison runs until both have ended, and Stop stops either", async ({
  page,
  playground,
}) => {
  await playground.open(`println("ends");`);
  await playground.button("Compare").click();
  await playground.replaceCode(`println("endless");\nfor (;;);`);
  await playground.button("Run").click();
  await expect(playground.output).toHaveText("endless");
  await playground.button("Stop").click();
  await playground.reaches("idle");
  await expect(page.locator(".variant")).toContainText([
    "Stopped.",
    "Stopped.",
  ]);

  await tab(page, "A").click();
  await playground.button("Run").click();
  await expect(playground.output).toHaveText("ends");
  await tab(page, "B").click();
  await expect(playground.output).toHaveText("endless");
  await tab(page, "A").click();
  await playground.reaches("running");
  await playground.button("Stop").click();
  await playground.reaches("idle");
  await expect(flowOf(page, "A")).toContainText("A has no action");
  await expect(flowOf(page, "B")).toContainText("Stopped.");
});
