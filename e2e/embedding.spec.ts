import { labelFaults } from "./overlap";
import { blockStorage, expect, expectAccessible, test } from "./playground";
import { staticHost } from "./static-host";

const PROGRAM = `const tags = sc.parallelize(["</iframe>", '"&lt;'], 2);
println(tags.map((tag) => tag.length).sum());`;

let course;
test.beforeAll(async () => (course = await staticHost("/course/")));
test.afterAll(() => course.stop());

/** A course's page on another origin, with a field that has the focus and its frames far below. */
async function visit(page, frames, url = course.url) {
  const html = `<!doctype html><input autofocus><div style="height: 900px"></div>${frames}`;
  course.files.set("index.html", html);
  await page.goto(url);
}

const stored = (page) =>
  page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));

test("the snippet plays in another origin's page, and leaves it and the drafts alone", async ({
  page,
  context,
  playground,
}) => {
  await playground.open();
  await playground.replaceCode(PROGRAM);
  await playground.button("Run").click();
  await expect(playground.output).toHaveText("14");
  await playground.button("Export").click();
  await playground.button("Embed snippet").click();
  await playground.button("Copy").click();
  await expect(page.getByRole("dialog")).toContainText("Copied");
  const snippet = await page.evaluate(() => navigator.clipboard.readText());
  const before = await stored(page);

  // Another port is another origin but the same site, so the frames could reach the drafts.
  const reader = await context.newPage();
  const cutOff = snippet.replace(/(p=[^&"]*)[^&"]{12}/, "$1");
  const lesson = `<iframe src="${playground.url}#lesson=recovery&embed=1" width="900" height="700"></iframe>`;
  await visit(reader, snippet + cutOff + lesson);
  const [frame, broken, taught] = [0, 1, 2].map((index) =>
    reader.locator("iframe").nth(index).contentFrame(),
  );
  await expect(frame.locator(".narration p")).toContainText("Job 0 is done.");
  await expect(taught.locator("html")).toHaveAttribute(
    "data-run-state",
    "done",
  );
  await expect(reader.locator("input")).toBeFocused();
  expect(await reader.evaluate(() => scrollY)).toBe(0);

  await expect(frame.getByText("Inline executors")).toBeVisible();
  await expect(frame.locator("svg .chip").first()).toHaveText(/<\/iframe>/);
  await frame.getByRole("button", { name: "Code" }).click();
  await expect(frame.getByRole("region", { name: "Code" })).toContainText(
    "tag.length",
  );
  await expect(frame.getByRole("log", { name: "Output" })).toHaveText("14");
  await frame.getByRole("button", { name: "Start of the job" }).click();
  await expect(frame.getByRole("log", { name: "Output" })).toBeEmpty();
  expect(await labelFaults(frame.locator(".embed"))).toEqual([]);

  await reader.locator("iframe").nth(1).scrollIntoViewIfNeeded();
  await expect(broken.getByRole("alert")).toContainText("This link is cut off");
  await expect(broken.locator("svg.picture")).toHaveCount(0);
  expect(await stored(page)).toBe(before);

  const opening = context.waitForEvent("page");
  await frame.getByRole("link", { name: "Open in Shuffleboard" }).click();
  const opened = await opening;
  await expect(opened.getByRole("button", { name: "Share" })).toBeVisible();
  await expect(opened.getByRole("log", { name: "Output" })).toHaveText("14");
});

test("an embed runs on another site that is given no storage", async ({
  page,
  playground,
}) => {
  await blockStorage(page);
  const code = encodeURIComponent("println(sc.parallelize(1 to 4).sum())");
  const link = `${playground.url}#lang=scala&code=${code}&embed=1`;
  await visit(
    page,
    `<iframe src="${link}" width="500" height="600"></iframe>`,
    course.url.replace("127.0.0.1", "localhost"),
  );
  const frame = page.locator("iframe").contentFrame();
  await frame.getByRole("button", { name: "Code" }).click();
  await expect(frame.getByRole("log", { name: "Output" })).toHaveText("10.0");
  await expect(frame.getByText("Inline executors")).toBeVisible();
  await expect(frame.getByRole("alert")).toHaveCount(0);

  await page.goto(link);
  await playground.button("Code").click();
  await playground.reaches("done");
  await expectAccessible(page, ".embed");

  await page.goto(
    `${playground.url}#code=${encodeURIComponent("for (;;);")}&embed=1`,
  );
  await playground.button("Stop").click();
  await playground.reaches("idle");
});
