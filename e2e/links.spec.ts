import { createHash } from "node:crypto";
import { join } from "node:path";
import { savedAs } from "../src/encoding/saved-as.fixture";
import { shareLink } from "../src/project/link";
import { DEFAULT_SETTINGS } from "../src/project/program";
import {
  addFiles,
  download,
  expect,
  expectAccessible,
  test,
  textFile,
} from "./playground";

const WORDS = `const counts = sc.textFile("words" + ".txt", 2).map((w) => [w, 1]).reduceByKey((a, b) => a + b);
println(counts.count());
println(counts.collect().sort());`;

const outputOf = (page) => page.getByRole("log", { name: "Output" });
const tab = (page, name) => page.getByRole("tab", { name });
const linkField = (page) => page.getByRole("textbox", { name: "Link" });

async function share(page) {
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await expect(linkField(page)).toBeVisible();
  return linkField(page).inputValue();
}

/** What two people must agree on to be looking at the same picture. */
const pictureOf = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const slider = document.querySelector("[aria-label=Timeline]");
    return {
      chosen: all(
        "[role=tab][aria-selected=true], button[aria-pressed=true]",
      ).map((each) => each.textContent),
      step: [slider?.ariaValueText, slider?.ariaValueNow],
      details: document.querySelector(".details")?.textContent,
      elements: all(".chip")
        .filter((chip) => chip.checkVisibility({ visibilityProperty: true }))
        .map((chip) => chip.textContent + chip.classList.contains("lit")),
    };
  });

test("a link shows someone else the same picture, with its file, and leaves theirs of that name alone", async ({
  playground,
  page,
  browser,
}) => {
  await playground.open(WORDS);
  await playground.reaches("failed");
  await addFiles(page, textFile("unread.txt", "private"));
  await addFiles(
    page,
    textFile("words.txt", savedAs("東京\r\n大阪\r\n東京", "shift_jis")),
  );
  await expect(tab(page, "Files")).toContainText("2");
  await page.getByLabel("Executors", { exact: true }).selectOption("3");
  await expect(playground.output).toContainText("[(大阪,1), (東京,2)]");
  await playground.reaches("done");
  await playground.flow
    .getByRole("button", { name: /^\(東京,2\), in p. of reduceByKey/ })
    .last()
    .click();
  await page
    .getByRole("group", { name: "Step by" })
    .getByRole("button", { name: "element" })
    .click();
  await playground.button("Back").click();
  await playground.button("Back").click();
  const link = await share(page);
  const picture = await pictureOf(page);
  expect(picture.details).toContain("(東京,2)");
  expect(picture.step[1]).not.toBe("100");
  await expect(page.locator(".shared-files li code")).toHaveText(["words.txt"]);
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(link);
  await expectAccessible(page, ".share");
  await page.getByLabel("Put this file in the link").uncheck();
  await expect(linkField(page)).not.toHaveValue(link);
  const bare = await linkField(page).inputValue();

  // This one has motion, and so would play on if the link did not hold it still.
  const visitor = await browser.newPage({ reducedMotion: "no-preference" });
  await visitor.goto(playground.url);
  await addFiles(visitor, textFile("words.txt", "mine"));
  await expect(outputOf(visitor)).toHaveText("(mine,1)");
  await visitor.goto(`${link}&unknown=1`);
  await expect.poll(() => pictureOf(visitor)).toEqual(picture);
  await expect(visitor.getByLabel("Executors", { exact: true })).toHaveValue(
    "3",
  );

  // A change makes it a draft, which keeps the link's file, though a reload beats the storage to it.
  await visitor.evaluate(() => (IDBObjectStore.prototype.put = () => {}));
  await visitor.getByLabel("Executors", { exact: true }).selectOption("1");
  await visitor.reload();
  await expect(outputOf(visitor)).toContainText("(東京,2)");
  await visitor.goBack();
  await expect(outputOf(visitor)).toHaveText("(mine,1)");
  await visitor.goForward();
  await expect(outputOf(visitor)).toContainText("(東京,2)");
  await visitor.goto(bare);
  await expect(visitor.getByRole("note")).toContainText(
    "cannot read your words.txt",
  );
  await visitor.close();
});

test("files too big for a link go in a project file, from the page and from a terminal", async ({
  playground,
  page,
  cli,
}, { outputDir }) => {
  const noise = Array.from({ length: 1000 }, (_, line) =>
    createHash("sha256").update(`${line}`).digest("hex"),
  ).join("\n");
  const args = [
    "link",
    "a.ts",
    "--file",
    "hdfs:///in/big=big.txt",
    "--view",
    "lineage",
  ];
  const refused = cli(args, {
    "a.ts": `println(sc.textFile("hdfs:///in/big").count());`,
    "big.txt": noise,
  });
  expect(refused).toMatchObject({ status: 1, stdout: "" });
  expect(refused.stderr).toMatch(/too big.*--project/);
  expect(cli([...args, "--project", "a.shuffleboard"]).status).toBe(0);

  await playground.open();
  await addFiles(page, join(outputDir, "a.shuffleboard"));
  await expect(playground.output).toHaveText("1000");
  await expect(tab(page, "Lineage")).toHaveAttribute("aria-selected", "true");
  await tab(page, "Executors").click();
  expect((await share(page)).length).toBeLessThan(2000);
  await expect(page.locator(".share")).toContainText("too big for a link");
  const saved = await download(playground.button("Save a project file"));

  await playground.open(`println("other");`);
  await expect(playground.output).toHaveText("other");
  await tab(page, "Lineage").click();
  await addFiles(
    page,
    textFile("b.shuffleboard", '{"format":"shuffleboard-project","ver'),
  );
  await expect(page.locator(".notice.error")).toContainText("cut off");
  await addFiles(page, saved.path);
  await expect(playground.output).toHaveText("1000");
  await expect(tab(page, "Executors")).toHaveAttribute("aria-selected", "true");
});

test("a terminal's link carries a variant, kills, a file and a step, and what the run lacks is ignored", async ({
  playground,
  page,
  cli,
}) => {
  const linkOf = (options) =>
    cli(["link", "a.ts", "--base", playground.url, ...options.split(" ")], {
      "a.ts": WORDS,
      "b.ts": WORDS.replace("a + b", "a + b, 1"),
      "w.txt": savedAs("café", "windows-1252"),
    });
  const common = "--file words.txt=w.txt --encoding w.txt=windows-1251";
  await page.goto(
    linkOf(`${common} --executors 3 --kill 3@1 --job 0 --grain task --step 0`)
      .stdout,
  );
  await expect(playground.output).toContainText("(cafй,1)");
  await expect(playground.timeline).toHaveAttribute("aria-valuenow", "0");
  await expect(
    page.getByRole("button", { name: /Remove.*executor 3/i }),
  ).toBeVisible();
  expect((await pictureOf(page)).chosen.join()).toMatch(/task/i);
  for (const wrong of [
    "--view compare",
    "--view up",
    "--step x",
    "--file ../a=w.txt",
  ])
    expect(linkOf(wrong).status, wrong).toBe(2);

  await page.goto(linkOf(`${common} --variant b.ts`).stdout);
  await playground.reaches("done");
  await playground.button("Back").click();
  const compared = await share(page);
  const picture = await pictureOf(page);
  expect(picture.chosen).toContain("Compare");

  const program = {
    language: "ts",
    code: "println(sc.range(0, 4).count());",
    settings: DEFAULT_SETTINGS,
  };
  const selection = { kind: "partition", rdd: 99, partition: 0 };
  await page.goto(
    shareLink(playground.url, program, {
      viewpoint: { view: "compare", job: 0, step: 999, selection },
    }),
  );
  await expect(playground.output).toHaveText("4");
  await expect(playground.flow).toContainText("count");
  await page.goto(compared);
  await expect.poll(() => pictureOf(page)).toEqual(picture);
});

test("two tabs on one draft each keep their own code", async ({
  playground,
  page,
  context,
}) => {
  await playground.open();
  await playground.replaceCode(`println("one");`);
  const other = await context.newPage();
  await other.goto(playground.url);
  await expect(outputOf(other)).toHaveText("one");
  await other.locator(".monaco-editor .view-lines").click();
  await other.keyboard.press("ControlOrMeta+End");
  await other.keyboard.insertText(`println("two");`);
  // The first tab goes on with a copy, and so lists the draft that the second has changed.
  await expect(
    page.getByLabel("Examples").locator("option", { hasText: "println" }),
  ).toHaveCount(1);
  await page.reload();
  await expect(playground.output).toHaveText("one");
  await other.reload();
  await expect(outputOf(other)).toHaveText("one two");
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
