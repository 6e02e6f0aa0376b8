import { mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { savedAs } from "../src/encoding/saved-as.fixture";
import {
  addFiles,
  blockStorage,
  download,
  expect,
  expectAccessible,
  test,
  textFile,
} from "./playground";

test.use({ hasEditor: false });

// A real file of prose and code, well over 1 MB, that every checkout has.
const BIG_FILE = createRequire(import.meta.url).resolve(
  "typescript/lib/lib.dom.d.ts",
);

const WORD_COUNT = `const counts = sc.textFile("lib.dom.d.ts")
  .flatMap((line) => line.split(/\\s+/).filter(Boolean))
  .map((word) => [word, 1])
  .reduceByKey((a, b) => a + b);
for (const [word, count] of counts.collect()) println(count + " " + word);`;

const wordsOf = (bytes) => bytes.toString().match(/\S+/g);

test("a large file is counted right, drawn with its true counts, and prints as in the CLI", async ({
  playground,
  page,
  cli,
}) => {
  const bytes = readFileSync(BIG_FILE);
  expect(bytes.length).toBeGreaterThan(1_000_000);
  const words = wordsOf(bytes);
  const counts = new Map();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  // Each half of the file sends one record for each of its different words.
  const cut = bytes.indexOf("\n", Math.floor(bytes.length / 2)) + 1;
  const shuffled =
    new Set(wordsOf(bytes.subarray(0, cut))).size +
    new Set(wordsOf(bytes.subarray(cut))).size;

  await playground.open(WORD_COUNT);
  await playground.reaches("failed");
  await addFiles(page, BIG_FILE);
  await playground.reaches("done");

  const printed = await playground.output.textContent();
  expect(printed.trimEnd().split("\n").sort()).toEqual(
    [...counts].map(([word, count]) => `${count} ${word}`).sort(),
  );
  const { flow } = playground;
  await expect(flow.locator(".stage-title")).toHaveText(["Stage 0", "Stage 1"]);
  await expect(flow.locator(".shuffle-count")).toHaveText(
    `${shuffled.toLocaleString("en-US")} records`,
  );
  await expect(flow).toContainText(
    `${words.length.toLocaleString("en-US")} → ${shuffled.toLocaleString("en-US")}`,
  );
  await expect(flow.getByText("executor 2")).toHaveCount(2);
  await expect(page.getByText("Inline executors")).toHaveCount(0);
  await expect(page.getByText("Sampled · counts are exact")).toBeVisible();
  const sample = await playground
    .chips("reduceByKey")
    .locator("xpath=../*[name()='title']")
    .allTextContents();
  expect(sample).toHaveLength(10);
  for (const text of sample) {
    const [, word, count] = /^\((.*),(\d+)\)$/.exec(text);
    expect(Number(count)).toBe(counts.get(word));
  }

  const { stdout } = cli(
    ["run", "count.ts", "--file", `lib.dom.d.ts=${BIG_FILE}`],
    { "count.ts": WORD_COUNT },
  );
  expect(stdout).toBe(printed);
});

test("a file dropped on the first example is counted at once, and is still there after a reload", async ({
  playground,
  page,
}) => {
  await playground.allowEditor();
  await playground.open();
  await playground.reaches("done");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["茶 tea\r\ntea tea"], 'my "notes".txt'));
    return transfer;
  });
  await playground.editor.dispatchEvent("drop", { dataTransfer });
  await expect(playground.output).toHaveText("(tea,3) (茶,1)");
  await playground.button("Share").click();
  await expect(page.locator(".shared-files")).toContainText('my "notes".txt');
  await page.reload();
  await expect(playground.output).toHaveText("(tea,3) (茶,1)");
});

test("adding a file leaves a program of one's own alone", async ({
  playground,
  page,
}) => {
  await playground.allowEditor();
  await playground.open();
  await playground.replaceCode(`println("mine");`);
  await addFiles(page, textFile("a.txt", "x x"));
  await expect(page.locator(".notice")).toContainText('sc.textFile("a.txt")');
  await expect(playground.editor).toContainText("mine");
  await playground.button("Count its words").click();
  await expect(playground.output).toHaveText("(x,2)");
  await page.goBack();
  await expect(playground.output).toHaveText("mine");
});

test("a file that is not text is refused by name", async ({
  playground,
  page,
}) => {
  await playground.open();
  await addFiles(page, textFile("photo.png", [137, 80, 78, 71, 0]));
  await expect(page.locator(".notice")).toContainText(
    "photo.png was not added: it seems to be an image",
  );
});

const filesTab = (page) => page.getByRole("tab", { name: "Files" }).click();
const notice = (page, text) => page.locator(".notice", { hasText: text });
const PRINT = `println(sc.textFile("a.txt").collect());`;

/** What IndexedDB holds, as "name: text", once earlier writes are done. */
const kept = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise(
        (resolve) => (request.onsuccess = () => resolve(request.result)),
      );
    const database = await done(indexedDB.open("shuffleboard"));
    const entries = await done(
      database.transaction("files").objectStore("files").getAll(),
    );
    return Promise.all(
      entries.map(
        async ({ name, content }) =>
          `${name}: ${await content.slice(0, 20).text()}`,
      ),
    );
  });

test("files as people save them read alike, and a guess is owned up to and can be changed", async ({
  playground,
  page,
}) => {
  const saved = [
    ["売上 データ.txt".normalize("NFD"), savedAs("東京\r大阪", "shift_jis")],
    ["b.gz", gzipSync(savedAs("苹果\r\n香蕉\r\n", "gb18030"))],
    ["c.txt", savedAs("“café”\r\n€5", "windows-1252")],
    ["d.txt", savedAs("\ufeffé\r\n茶\r\n", "utf-16le")],
    ["e.txt", savedAs("é\n茶", "utf-16be")],
    ["f.txt", savedAs("\ufeffé\r\n茶", "utf-8")],
  ];
  await playground.open(
    `println(sc.textFile("売上 データ.txt,b.gz,?.txt").collect());`,
  );
  await playground.reaches("failed");
  await addFiles(page, ...saved.map(([name, bytes]) => textFile(name, bytes)));
  const rest = "苹果, 香蕉, “café”, €5, é, 茶, é, 茶, é, 茶]";
  await expect(playground.output).toHaveText(`[東京, 大阪, ${rest}`);
  const guess = notice(page, "read as Shift-JIS, which is a guess");
  await guess.getByRole("combobox").selectOption("Windows-1252");
  await expect(playground.output).toHaveText(`[“Œ‹ž, ‘å\u008dã, ${rest}`);

  await kept(page);
  await page.reload();
  await playground.reaches("done");
  await filesTab(page);
  await expect(page.locator(".file-row > span")).toHaveText([
    /GBK\/GB18030 \(guess\)$/,
    /Windows-1252 \(guess\)$/,
    /UTF-16 LE$/,
    /UTF-16 BE \(guess\)$/,
    /UTF-8$/,
    /Windows-1252$/,
  ]);
  await playground.button("売上 データ.txt").click();
  await page
    .getByLabel("Encoding of 売上 データ.txt")
    .selectOption("Shift-JIS");
  await expect(page.locator(".preview")).toHaveText("東京 大阪");
  await playground.button("Run again").click();
  await expect(playground.output).toHaveText(`[東京, 大阪, ${rest}`);

  await addFiles(
    page,
    textFile("main.ts", savedAs('// Thanks\rprintln("谢谢");\r', "gb18030")),
  );
  await notice(page, "Opened main.ts as the program. It was read as UTF-8")
    .getByRole("combobox")
    .selectOption("GBK/GB18030");
  await expect(playground.output).toHaveText("谢谢");
});

test("pasted data is named, previewed, renamed and kept, and a sample needs no adding", async ({
  playground,
  page,
}) => {
  await playground.open(PRINT);
  await playground.reaches("failed");
  await filesTab(page);
  await page.evaluate(() => navigator.clipboard.writeText("<b>x</b>\ny"));
  await page.keyboard.press("ControlOrMeta+V");
  const name = page.getByRole("textbox", { name: "Name" });
  await expect(name).toHaveValue("data.txt");
  await playground.button("Add").click();
  await expect(page.locator(".preview")).toHaveText("<b>x</b> y");
  await playground.button("Rename").click();
  await name.fill("_a.txt");
  await name.press("Enter");
  await expect(page.locator(".name-form")).toContainText("Spark skips names");
  await playground.button("Paste data").click();
  await expectAccessible(page, ".files, .notices");
  await playground.button("Cancel").last().click();
  await name.fill("a.txt");
  await name.press("Enter");
  expect(await kept(page)).toEqual(["a.txt: <b>x</b>\ny"]);
  await page.reload();
  await expect(playground.output).toHaveText("[<b>x</b>, y]");

  await filesTab(page);
  await playground.button("A web log").click();
  await expect(page.locator(".preview")).toContainText("GET /times");
  await playground.button("Try a web log").click();
  await expect(playground.output).toContainText("(/fares,2)");
});

test("a replaced or removed file can be had back, a refused one replaces nothing, and tabs agree", async ({
  playground,
  page,
  context,
}, { outputDir }) => {
  await playground.open(PRINT);
  await playground.reaches("failed");
  const other = await context.newPage();
  await other.goto(`${playground.url}#lang=ts&code=println(1)`);
  await expect(other.getByRole("log", { name: "Output" })).toHaveText("1");
  await filesTab(other);
  await addFiles(page, textFile("a.txt", "first"));
  await other.getByRole("button", { name: "a.txt", exact: true }).click();
  await expect(other.locator(".preview")).toHaveText("first");

  await addFiles(page, textFile("a.txt", "second"));
  await expect(other.locator(".preview")).toHaveText("second");
  await notice(page, "Replaced the earlier a.txt").getByText("Undo").click();
  await expect(other.locator(".preview")).toHaveText("first");
  await expect(playground.output).toHaveText("[first]");

  await addFiles(page, textFile("a.txt", "%PDF-1.7"));
  await expect(notice(page, "a.txt was not added")).toContainText("a PDF");
  const huge = join(outputDir, "a.txt");
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(huge, "");
  truncateSync(huge, 100_000_001);
  await addFiles(page, huge);
  await expect(notice(page, "larger than 100 MB")).toBeVisible();

  await other.getByRole("button", { name: "Remove a.txt" }).click();
  expect(await kept(other)).toEqual([]);
  await other.getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => kept(page)).toEqual(["a.txt: first"]);
});

test("with the storage full, a new file is still read, and the one it replaced is still kept", async ({
  playground,
  page,
  context,
}) => {
  const browser = await context.newCDPSession(page);
  const origin = new URL(playground.url).origin;
  await browser.send("Storage.overrideQuotaForOrigin", {
    origin,
    quotaSize: 200_000,
  });
  await playground.open(`println(sc.textFile("a.txt").first());`);
  await playground.reaches("failed");
  await addFiles(page, textFile("a.txt", "small"));
  await expect(playground.output).toHaveText("small");
  await addFiles(page, textFile("a.txt", "large\n".repeat(100_000)));
  await expect(playground.output).toHaveText("large");
  await expect(notice(page, "storage is full, so a.txt")).toBeVisible();
  await filesTab(page);
  await expect(page.getByText("not kept")).toBeVisible();
  await page.reload();
  await expect(playground.output).toHaveText("small");

  await page.evaluate(() => {
    for (let size = 1 << 23, key = 0; size >= 1;)
      try {
        localStorage.setItem(String(key++), "x".repeat(size));
      } catch {
        size >>= 1;
      }
  });
  await addFiles(page, textFile("b.ts", `println("opened");`));
  await expect(playground.output).toHaveText("opened");
  await expect(notice(page, "your draft will not survive")).toBeVisible();
});

test("with the storage blocked, files are read and can be downloaded, and the page says so", async ({
  playground,
  page,
}) => {
  await blockStorage(page);
  await playground.open();
  await playground.reaches("done");
  await addFiles(page, textFile("a.txt", "x x"));
  await expect(playground.output).toHaveText("(x,2)");
  await expect(notice(page, "storage is blocked, so a.txt")).toBeVisible();
  await filesTab(page);
  const { bytes } = await download(playground.button("Download a.txt"));
  expect(String(bytes)).toBe("x x");
});
