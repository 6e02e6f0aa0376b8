import { expect, test, watchRunStates } from "./playground";

const PROGRAM = `const r = sc.parallelize([1, 2, 3]);
const p = r.keyBy(String).groupByKey();
println(p.join(p).count());
`;

async function openAndType(playground, page, code) {
  await playground.open(code);
  await page.locator(".line-tag").first().waitFor();
  await playground.editor.click();
  await page.keyboard.press("ControlOrMeta+End");
}

test("each operation is tagged, and code and picture point at each other", async ({
  playground,
  page,
}) => {
  await openAndType(playground, page, PROGRAM);
  const tags = page.locator(".line-tag");
  await expect(tags).toHaveText([
    "2 partitions",
    "narrow",
    "wide",
    "narrow",
    "job 0",
  ]);
  const pointed = playground.flow.locator("[data-pointed]");
  await tags.nth(1).hover();
  await expect(pointed).toContainText(["keyBy"]);
  await playground.editor.getByText("join", { exact: true }).hover();
  await expect(pointed).toContainText(["join"]);

  await playground.flow
    .locator("[data-call]", { hasText: "parallelize" })
    .first()
    .hover();
  await expect(page.locator(".line-tag[data-pointed]")).toHaveText(
    "2 partitions",
  );
  await expect(page.locator(".name-pointed")).toHaveCount(1);

  const details = page.getByRole("region", { name: "Details" });
  await tags.nth(3).click();
  await expect(details).toContainText("p has an equal partitioner");
  await page.keyboard.press("Alt+Enter");
  await expect(details).toContainText("count is an action");

  await playground.chips("parallelize").first().click();
  await expect(page.locator(".line-traced")).toHaveCount(3);
  await page.getByRole("tab", { name: "Lineage" }).click();
  await expect(page.locator(".rdd-node.involved")).toHaveCount(4);
});

test("a small program follows the typing, and keeps its picture while it is broken", async ({
  playground,
  page,
}) => {
  await openAndType(playground, page, PROGRAM);
  const states = await watchRunStates(page);
  const stale = page.getByText("Code has changed");
  await page.keyboard.insertText("println(r.sum() + ");
  await expect(page.getByText("It fails as it stands")).toBeVisible();
  await expect(stale).toBeVisible();
  await expect(page.locator(".problem")).toHaveCount(0);
  await expect(playground.flow).toContainText("join");
  await expect(page.locator(".stale .line-tag")).toHaveCount(5);

  await page.keyboard.insertText("1)");
  await expect(playground.output).toHaveText(/^3\s+7\s*$/);
  await expect(stale).toHaveCount(0);
  await expect(page.getByLabel("Job", { exact: true })).toHaveValue("1");
  expect(await states()).toEqual([]);

  await page.keyboard.insertText("; while (r) {}");
  await expect(page.getByText("Too slow to follow")).toBeVisible();
  await playground.replaceCode("println(42)");
  await playground.button("Run").click();
  await playground.reaches("done");
  await expect.poll(() => playground.output.innerText()).toMatch(/^42\s*$/);
});

test("a large program waits for Run, and the switch is remembered", async ({
  playground,
  page,
}) => {
  await openAndType(playground, page, "sc.range(0, 200000).count();\n");
  await page.keyboard.insertText("println(1)");
  await expect(page.getByText("Too large to follow")).toBeVisible();
  await expect(playground.output).toBeEmpty();
  const live = page.getByRole("switch", { name: "Update as I type" });
  await live.uncheck();
  await page.reload();
  await expect(live).not.toBeChecked();
});
