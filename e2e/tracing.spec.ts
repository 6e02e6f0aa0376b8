import { labelFaults } from "./overlap";
import { expect, expectAccessible, test, watchRunStates } from "./playground";

test.use({ hasEditor: false });

const lit = ({ flow }) => flow.locator(".column .chip.lit:visible text");
const part = ({ flow }, name) =>
  flow.getByRole("button", { name, exact: true });
const detailsOf = (page) => page.getByRole("region", { name: "Details" });
const onItsLabel = { position: { x: 12, y: 12 } };

async function expectReadable(page) {
  await expectAccessible(page, "html");
  expect(await labelFaults(page.locator("main"))).toEqual([]);
}

test("an element lights its way from the source lines, by pointer and by keyboard", async ({
  playground,
  page,
}) => {
  const SUN = [
    "sun rain sun",
    "rain sun fog",
    ...Array(3).fill("sun"),
    ...Array(3).fill("(sun,1)"),
    "(sun,2)",
    "(sun,1)",
    "(sun,3)",
  ];
  const { flow, timeline } = playground;
  await playground.open();
  const sun = flow.getByRole("button", {
    name: /^\(sun,3\), in p. of reduceByKey/,
  });
  await sun.hover();
  await expect(lit(playground)).toHaveText(SUN);
  await timeline.hover();
  await expect(lit(playground)).toHaveCount(0);

  await sun.click();
  const details = detailsOf(page);
  await expect(details.locator(".where code")).toHaveText([
    "parallelize",
    "flatMap",
    "map",
    "combine",
    "reduceByKey",
    "collect",
  ]);
  await expect(details).toContainText("114252 mod 3 = 0");
  await timeline.press("Home");
  await expect(flow.locator(".link:visible")).toHaveCount(0);
  await timeline.press("End");
  await expect(lit(playground)).toHaveText(SUN);
  await expectReadable(page);
  await page.keyboard.press("Escape");
  await expect(lit(playground)).toHaveCount(0);

  const stop = flow.locator(
    '.scroller[tabindex="0"], .scroller [tabindex="0"]',
  );
  await stop.press("Home");
  for (const [key, name] of [
    ["Home", /^Stage 0/],
    ["ArrowDown", /^parallelize/],
    ["ArrowDown", "p0 of parallelize"],
    ["ArrowRight", "The arrow out of parallelize"],
    ["ArrowRight", "p0 of flatMap"],
    ["ArrowDown", "sun, in p0 of flatMap"],
    ["ArrowDown", "rain, in p0 of flatMap"],
    ["ArrowRight", "(rain,1), in p0 of map"],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator(":focus")).toHaveAccessibleName(name);
  }
  await page.keyboard.press("Enter");
  await expect(details.getByRole("heading")).toHaveText("(rain,1)");
  // The tab stop moves off an element that is not there yet.
  await timeline.press("Home");
  await expect(stop).toBeVisible();

  for (const [name, told] of [
    ["The arrow out of parallelize", /narrow/i],
    ["The shuffle out of stage 0", /wide/i],
    ["Stage 1, 3 tasks · done", "Stage 1"],
  ]) {
    await part(playground, name).press("Enter");
    await expect(details).toContainText(told);
  }
});

test("a result is traced through a cache into an earlier job, and drops and hidden links are shown", async ({
  playground,
  page,
}) => {
  const { flow } = playground;
  await playground.open(`const odd = sc.parallelize([1, 2, 3, 5], 2).filter((n) => n % 2).cache();
odd.count();
odd.mapPartitions((part) => [[...part].join("+")]).collect();`);
  await page.getByRole("tab", { name: "Results" }).click();
  await page
    .getByRole("tabpanel")
    .getByRole("button", { name: "3+5", exact: true })
    .click();
  const summary = page.getByRole("group", { name: "Where it came from" });
  await expect(summary).toContainText("up to 2 source elements");
  await expect(summary).toContainText("Known only by partition");
  await expect(flow).toContainText("by partition only");
  await expect(flow.locator(".chip.unsure text")).toHaveText(["3", "5"]);
  await expectReadable(page);

  await summary.getByRole("button", { name: "Job 0" }).click();
  await expect(lit(playground)).toHaveText(["3", "5", "3", "5"]);
  await part(playground, "2, in p0 of parallelize, then dropped").click();
  await expect(flow.locator(".sign.dropped")).toBeVisible();
  await expect(detailsOf(page).getByRole("listitem").last()).toHaveText(
    /filter line 1.*dropped2/,
  );
});

test("a partition shows what losing it would cost, and pages through all of it without a new run", async ({
  playground,
  page,
}) => {
  const { flow, timeline, output } = playground;
  await playground.open(`const r = sc.range(0, 20000, 1, 2).map((n) => [n, n === 19999 ? "z".repeat(200) + "end" : n]);
println(r.partitionBy(new HashPartitioner(2)).count());
println(sc.parallelize(["y".repeat(200) + "end"], 1).count());`);
  await playground.reaches("done");
  const details = detailsOf(page);
  await flow.locator(".chip").click();
  await details.getByRole("button", { name: "Show the whole value" }).click();
  await expect(details.getByRole("heading")).toContainText(
    `${"y".repeat(200)}end`,
  );

  await page.getByLabel("Job", { exact: true }).selectOption("0");
  await part(playground, "p1 of partitionBy").click(onItsLabel);
  const again = flow.locator(".would-be-again .box-label");
  await expect(again).toHaveText(["p1"]);
  await expect(flow.locator(".would-be-kept .box-label")).toHaveText([
    "p0 buckets",
    "p1 buckets",
  ]);
  await timeline.press("Home");
  await expect(again).toHaveCount(7);
  await expect(details).toContainText("2 map tasks whose files do not exist");
  await timeline.press("End");

  const states = await watchRunStates(page);
  await part(playground, "p1 of map").click(onItsLabel);
  const rows = details
    .getByRole("region", { name: "Elements" })
    .getByRole("listitem");
  await expect(rows.first()).toHaveText("1(10000,10000)");
  await details.getByLabel("Go to element").fill("5001");
  await page.keyboard.press("Enter");
  await expect(rows.first()).toHaveText("5,001(15000,15000)");
  await playground.button("Last page").click();
  await expect(rows.last()).toContainText("10,000(19999,zzz");
  await expectReadable(page);
  await details.getByRole("spinbutton", { name: "Partition" }).fill("0");
  await expect(rows.first()).toHaveText("1(0,0)");
  expect(await states()).toEqual([]);

  // A run that starts while a page is on its way is a run like any other.
  await playground.button("Last page").click();
  await playground.button("Run").click();
  await expect.poll(states).toEqual(["running", "done"]);
  await expect(output).toHaveText(/^20000\s+1\s*$/);
});
