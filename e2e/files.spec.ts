import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "./playground";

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
const textFile = (name, content) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(content),
});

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
  await page.locator("input[type=file]").setInputFiles(BIG_FILE);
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
  await expect(page.getByText("Elements are a sample")).toBeVisible();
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
  await expect(page.getByText("send that file too")).toBeVisible();
  await page.reload();
  await expect(playground.output).toHaveText("(tea,3) (茶,1)");
});

test("adding a file leaves a program of one's own alone", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.replaceCode(`println("mine");`);
  await page
    .locator("input[type=file]")
    .setInputFiles(textFile("a.txt", "x x"));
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
  await page
    .locator("input[type=file]")
    .setInputFiles(textFile("photo.png", [137, 80, 78, 71, 0]));
  await expect(page.locator(".notice")).toContainText(
    "photo.png was not added: it seems to be an image",
  );
});
