import { blockStorage, expect, test } from "./playground";

test.use({ checksTypes: true });

test("an edit runs on Ctrl+Enter, and survives a reload", async ({
  playground,
  page,
}) => {
  await playground.open();
  await page.getByRole("switch", { name: "Update as I type" }).uncheck();
  await playground.replaceCode(
    `println(sc.parallelize([20, 22]).reduce((a, b) => a + b));`,
  );
  await expect(page.getByText("Code has changed")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(playground.output).toHaveText("42");
  await expect(playground.chips("parallelize")).toHaveText(["20", "22"]);
  await page.reload();
  await expect(playground.editor).toContainText("[20, 22]");
  await expect(playground.output).toHaveText("42");
});

test("the API has completion and hover docs", async ({ playground, page }) => {
  await playground.open();
  await playground.replaceCode(`sc.parallelize([["a", 1]])`);
  await page.keyboard.type(".reduceB");
  await expect(page.locator(".suggest-widget")).toContainText("reduceByKey");
  await page.keyboard.press("Enter");
  await expect(playground.editor).toContainText("reduceByKey");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await expect(page.locator(".monaco-hover:visible")).toContainText(
    "Merges each key's values into one",
  );
});

test("a type error is marked without a run, and an array used as a pair is not one", async ({
  playground,
}) => {
  await playground.open();
  await playground.replaceCode(
    [
      `import { println } from "shuffleboard";`,
      `const w = sc.parallelize(["a"]);`,
      `const p = w.map(w => [w, 1]);`,
      `println(p.reduceByKey((a, b) => a + b));`,
      `w.reduceByKey((a, b) => a);`,
    ].join("\n"),
  );
  await expect.poll(() => playground.markedLines()).toEqual([5]);
});

for (const [kind, code, message] of [
  ["a syntax error", `const a = 1;\n\nconst b = (2;`, "Line 3: SyntaxError"],
  [
    "a driver's exception",
    `println("before");\n\nthrow new Error("on the driver");`,
    "Line 3: Error: on the driver",
  ],
  [
    "a task's exception",
    `sc.parallelize(["a", "b", "c"], 3)\n  .map((s) => {\n    if (s === "c") throw Error("no");\n  }).count();`,
    'map failed in stage 0, partition 2 (executor 1), on the element "c"',
  ],
]) {
  test(`${kind} is marked on its line`, async ({ playground, page }) => {
    await playground.open(code);
    await playground.reaches("failed");
    await expect(page.locator(".problem")).toContainText(message);
    await expect.poll(() => playground.markedLines()).toEqual([3]);
  });
}

test("with storage blocked the page still runs, and says that the draft is not kept", async ({
  playground,
  page,
}) => {
  await blockStorage(page, ["localStorage", "indexedDB"]);
  await playground.open();
  await playground.replaceCode(`println("still here");`);
  await playground.button("Run").click();
  await expect(playground.output).toHaveText("still here");
  await expect(page.locator(".notice")).toContainText(
    "will not survive a reload",
  );
});
