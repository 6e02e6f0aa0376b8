import { expect, expectAccessible, test } from "./playground";

test.use({ hasEditor: false });

const PROGRAM = `const pairs = sc.parallelize([["a", 1], ["b", 2], ["c", 3]], 2);
const placed = pairs.partitionBy(new HashPartitioner(3));
const both = placed.join(pairs);
both.count();
both.sortByKey().collect();
let sums = placed;
for (let i = 0; i < 10; i++) sums = sums.map((p) => p).reduceByKey((a, b) => a + b, 3);`;

async function openLineage(playground, page) {
  await playground.open(PROGRAM);
  await playground.reaches("done");
  await page.getByRole("tab", { name: "Lineage" }).click();
  return {
    graph: page.getByRole("group", { name: /RDDs, stages and jobs/ }),
    details: page.getByRole("region", { name: "Details" }),
  };
}

/** The pairs of labels that lie on each other. */
const collisions = (graph) =>
  graph.locator("text").evaluateAll((texts) => {
    const boxes = texts.map((text) => [text.textContent, text.getBBox()]);
    return boxes.flatMap(([name, a], index) =>
      boxes
        .slice(0, index)
        .filter(([, b]) => a.x < b.x + b.width && b.x < a.x + a.width)
        .filter(([, b]) => Math.abs(a.y - b.y) < 12)
        .map(([other]) => [name, other]),
    );
  });

test("edges say why, and calls and loops unfold, all by keyboard", async ({
  playground,
  page,
}) => {
  const { graph, details } = await openLineage(playground, page);
  const part = (name) => graph.getByRole("button", { name });
  await part("Why narrow: placed to join").press("Enter");
  await expect(details).toContainText("placed has an equal partitioner");
  await details.getByRole("button", { name: "Wide" }).press("Enter");
  await expect(details).toContainText(
    "pairs is shuffled because it has no partitioner",
  );
  await expect(part("Why wide: pairs to join")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await expect(part(/^both = join/)).toContainText("computed ×3");
  await expect(part(/^map/)).toContainText(/never computed.*partitioner lost/);

  await expect(graph).not.toContainText("CoGroupedRDD");
  await part("2 hidden RDDs of join").press("Enter");
  await expect(graph).toContainText("CoGroupedRDD[2]");
  await expect(part("2 hidden RDDs of join")).toBeFocused();
  await part(/Rounds 2–10/).press("Enter");
  await expect(part(/^map/)).toHaveCount(10);
  await page.getByLabel("Show 4 hidden RDDs").check();
  await expect(part(/^inside sortByKey/)).toHaveCount(2);
  expect(await collisions(graph)).toEqual([]);
  await playground.button("Fold loops").click();
  await expect(part(/^map/)).toHaveCount(1);
});

test("the tree leads to a surprise job, a skipped stage and a task, and the player follows", async ({
  playground,
  page,
}) => {
  const { graph, details } = await openLineage(playground, page);
  const item = (name) => page.getByRole("treeitem", { name });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(item("Application")).toContainText("3 jobs");
  await item("Job 1").click();
  await expect(details).toContainText(/sortByKey is no action.*cuts at a, b/);
  await press("ArrowRight", "Enter");
  await expect(details).toContainText(
    "Stage 3 is skipped: job 0 wrote its shuffle files",
  );
  await expect(graph.locator(".node.involved .column-title")).toHaveText([
    "pairs = parallelize",
  ]);

  await press("ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "Enter");
  await expect(item("Task 7")).toHaveAttribute("aria-selected", "true");
  await expect(details).toContainText("The work of stage 5 on p0");
  await expectAccessible(page, ".lineage, .details");
  await playground.button("Show in the data flow").click();
  await expect(page.getByLabel("Job", { exact: true })).toHaveValue("1");
  await expect(
    playground.flow.locator(".stage[data-phase=running]"),
  ).toContainText("Stage 5");
});
