import { expect, expectAccessible, test } from "./playground";

test.use({ hasEditor: false });

/** The matrix's texts that stick out of their cells, or are under 12 px. */
function untidy(page) {
  return page.locator(".matrix :is(th, td)").evaluateAll((cells) =>
    cells
      .filter((cell) => {
        const style = getComputedStyle(cell);
        const text = document.createRange();
        text.selectNodeContents(cell);
        const [own, room] = [text, cell].map((each) =>
          each.getBoundingClientRect(),
        );
        const sticksOut =
          own.width > room.width + 1 || own.height > room.height + 1;
        return (
          cell.textContent !== "" &&
          (parseFloat(style.fontSize) < 12 ||
            (sticksOut && style.textOverflow !== "ellipsis"))
        );
      })
      .map((cell) => cell.textContent),
  );
}

test("a shuffle opens up, follows the timeline, and says why each element went where it did", async ({
  page,
  playground,
}) => {
  await playground.open();
  await playground.reaches("done");
  const colour = (chips) =>
    chips
      .first()
      .evaluate((chip) => getComputedStyle(chip).getPropertyValue("--fill"));
  const sun = await colour(
    playground.flow.locator(".chip", { hasText: "(sun,3)" }),
  );
  await page.getByRole("tab", { name: "Shuffles" }).click();
  const view = page.getByRole("region", { name: "Shuffles" });
  const parts = view
    .getByRole("list", { name: "The shuffle’s parts" })
    .getByRole("listitem");
  const blocks = view.locator("td[aria-selected]");
  await expect(parts).toContainText([
    "10 → 8",
    "8 records",
    "4 between executors",
    "8 → 4",
  ]);
  await expect(view.getByRole("rowheader").first()).toContainText(
    "combine 5 → 4",
  );
  await expect(blocks.nth(0)).toContainText("local");
  await expect(blocks.nth(3)).toContainText("executor 2 → 1");
  await expect(view).toContainText("sun 114252 mod 3 = 0");
  expect(await colour(blocks.getByText("(sun,2)"))).toBe(sun);
  expect(await untidy(page)).toEqual([]);

  await blocks.first().focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  const details = page.getByRole("region", { name: "Details" });
  await expect(details).toContainText("Map p1 → reduce p0");
  await expect(details).toContainText("p0 merged 4 records into 2 elements");
  await expect(details).toContainText("114252 mod 3 = 0, so it goes to p0");
  await expect(details).toContainText("from executor 2 to executor 1");
  await playground.button("Bytes").click();
  await expect(parts.nth(1)).toContainText(/\d+ B/);
  await expectAccessible(page, ".shuffle-view, .details");

  await playground.timeline.press("Home");
  await expect(blocks).toHaveText(["", "", "", "", "", ""]);
  const bar = playground.timeline.getByTitle("stage 1 · p0");
  await bar.click({ position: { x: 20, y: 5 } });
  await expect(view.locator(".parcel.local").first()).toBeVisible();
  await expect(view.locator(".parcel:not(.local)").first()).toBeVisible();
  await expect(parts.nth(2)).toHaveAttribute("aria-current", "true");
});

test("a job's shuffles are picked one by one: a deal, ranges, and 200 by 200", async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open(`const dealt = sc.parallelize([..."abcdef"], 2).repartition(8);
const sorted = sc.range(1, 7).sortBy((n) => n, true, 3);
const skewed = sc.range(0, 2000, 1, 200).keyBy((n) => (n % 2 ? 77 : n)).groupByKey(200);
dealt.count();
dealt.union(sorted).union(skewed.keys()).count();`);
  await playground.reaches("done");
  await page.getByRole("tab", { name: "Shuffles" }).click();
  const view = page.getByRole("region", { name: "Shuffles" });
  const picker = page.getByRole("combobox", { name: "Shuffle", exact: true });
  const pick = async (method) => {
    await picker.selectOption({
      label: await picker.getByText(method).textContent(),
    });
    expect(await untidy(page)).toEqual([]);
  };

  await pick("repartition");
  await expect(view).toContainText("kept from earlier");
  await expect(
    view.getByRole("rowheader", { name: /starts at p\d/ }),
  ).toHaveCount(2);
  await expect(
    view.getByRole("gridcell", { name: "empty" }).first(),
  ).toBeVisible();

  await pick("groupByKey");
  await expect(view).toContainText("The largest, p77, gets 1,000 records");
  await expect(view).toContainText("99 of the 200 partitions get nothing");
  await expect(view).toContainText(
    /A cell sums \d+ map tasks × \d+ partitions/,
  );

  await pick("sortBy");
  await expect(view.getByRole("columnheader", { name: "p1" })).toContainText(
    "2 < key ≤ 4",
  );
  await playground.button("See job 0.").click();
  await expect(page.getByRole("combobox", { name: "Job" })).toHaveValue("0");
});

test("advice has the run's numbers, a fix, and a way to its line and its shuffle", async ({
  page,
  playground,
}) => {
  await playground.allowEditor();
  await playground.open(
    `val pairs = sc.parallelize(1 to 8).map(n => (n % 2, n))
val sums = pairs
  .groupByKey()
  .mapValues(_.sum)
sums.collect()
pairs.count()`,
    "scala",
  );
  await playground.reaches("done");
  await playground.editor.waitFor();
  await page.getByRole("tab", { name: "Advice 2" }).click();
  const [again, grouped] = [0, 1].map((place) =>
    page.getByRole("article").nth(place),
  );
  await expect(again).toContainText("pairs is computed twice");
  await expect(grouped).toContainText("groupByKey shuffled 8 records");
  await expect(grouped).toContainText(".reduceByKey(_ + _)");
  await expectAccessible(page, ".panel");
  await grouped.getByRole("button", { name: "Line 3" }).click();
  await expect(page.locator(".active-line-number")).toHaveText("3");
  await grouped.getByRole("button", { name: "Open the shuffle" }).click();
  await expect(page.getByRole("region", { name: "Shuffles" })).toContainText(
    "groupByKey, line 3",
  );
});
