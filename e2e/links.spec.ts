import { expect, test } from "./playground";

test("Share copies a link that opens the same program and settings elsewhere", async ({
  playground,
  page,
  browser,
}) => {
  await playground.open(`println("日本 " + sc.parallelize([1, 2]).count());`);
  await page.getByLabel("Executors").selectOption("3");
  await playground.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(link).toContain("#v=1&p=");
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(link);

  const visitor = await browser.newPage();
  await visitor.goto(link);
  await expect(visitor.getByRole("log", { name: "Output" })).toHaveText(
    "日本 2",
  );
  await expect(visitor.getByLabel("Executors")).toHaveValue("3");
  await visitor.close();
});

test("a link, even an edited one, leaves the visitor's draft to go back to", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.replaceCode(`println("my draft");`);
  await playground.open(`println("theirs");`);
  await expect(playground.output).toHaveText("theirs");
  await playground.replaceCode(`println("theirs, edited");`);
  await page.reload();
  await expect(playground.output).toHaveText("theirs, edited");

  const menu = page.getByLabel("Examples");
  await menu.selectOption(
    await menu.locator("option", { hasText: "my draft" }).getAttribute("value"),
  );
  await expect(playground.output).toHaveText("my draft");
});

test("a cut-off link says so, and the page still works", async ({
  playground,
  page,
  cli,
}) => {
  const link = cli(["link", "a.ts", "--base", playground.url], {
    "a.ts": `println("from a terminal");`,
  }).stdout.trim();
  await page.goto(link.slice(0, -10));
  await expect(page.locator(".notice")).toContainText("cut off");
  await playground.reaches("done");
  await page.goto(link);
  await expect(playground.output).toHaveText("from a terminal");
});

test("after a crash during a run, the program waits for Run", async ({
  playground,
  page,
}) => {
  await page.addInitScript(
    () =>
      window === top &&
      sessionStorage.setItem("shuffleboard.running.v1", "yes"),
  );
  await playground.open(`println("careful");`);
  await expect(page.locator(".notice")).toContainText("crashed");
  await playground.reaches("idle");
  await playground.button("Run").click();
  await expect(playground.output).toHaveText("careful");
});

test("the page asks nothing of any other origin", async ({
  playground,
  page,
}) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await playground.open();
  await expect(playground.editor).toBeVisible();
  await playground.reaches("done");
  expect(
    asked.filter(
      (url) => !url.startsWith(playground.url) && !/^(blob|data):/.test(url),
    ),
  ).toEqual([]);
});
