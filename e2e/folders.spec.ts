import { unzipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { drop, expect, test } from "./playground";

test.use({ hasEditor: false });

function writeFolder(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function downloaded(page, button) {
  const started = page.waitForEvent("download");
  await button.click();
  return readFileSync(await (await started).path());
}

test("a dropped folder keeps its paths, and its text and gzip files are counted", async ({
  playground,
  page,
}, { outputDir }) => {
  const folder = writeFolder(join(outputDir, "logs"), {
    "a.txt": "x y",
    "may/b.gz": gzipSync("x x"),
    ".DS_Store": "\0",
  });
  await playground.open();
  await playground.reaches("done");
  // The picture is drawn anew under the pointer, just before it lets go.
  await drop(page, folder, async () => {
    const picture = await page
      .locator(".picture .column")
      .first()
      .elementHandle();
    await playground.button("Run").dispatchEvent("click");
    await picture.waitForElementState("hidden");
  });
  await expect(playground.output).toHaveText("(x,3) (y,1)");
  await expect(page.locator(".notice")).toHaveCount(0);

  await page.getByRole("tab", { name: "Files" }).click();
  await playground.button("logs/").click();
  await expect(page.locator(".file-inside code")).toHaveText([
    "a.txt",
    "may/b.gz",
  ]);
});

test("saved files are shown and can be downloaded, and belong to their run", async ({
  playground,
  page,
}) => {
  await playground.open(
    `sc.parallelize(Seq("<i>a</i>", "b", "c"), 2).saveAsTextFile("out/letters")
     println(sc.textFile("out/letters").count())`,
    "scala",
  );
  await expect(playground.output).toHaveText("3");
  await page.getByRole("tab", { name: "Files" }).click();
  await expect(page.locator(".preview")).toHaveText("<i>a</i>");

  const part = playground.button("Download out/letters/part-00001");
  expect(String(await downloaded(page, part))).toBe("b\nc\n");
  const zip = playground.button("Download out/letters as a zip");
  expect(Object.keys(unzipSync(await downloaded(page, zip)))).toEqual([
    "letters/_SUCCESS",
    "letters/part-00000",
    "letters/part-00001",
  ]);

  await playground.open(
    `sc.parallelize([7], 1).saveAsTextFile("out/letters");`,
  );
  await expect(page.locator(".preview")).toHaveText("7");
});

test("a saved sequence file can be added again, in a folder, and read", async ({
  playground,
  page,
}, { outputDir }) => {
  await playground.open(
    `sc.parallelize([["a", 1]], 1).saveAsSequenceFile("out");`,
  );
  await playground.reaches("done");
  await page.getByRole("tab", { name: "Files" }).click();
  const part = await downloaded(
    page,
    playground.button("Download out/part-00000"),
  );
  const choosing = page.waitForEvent("filechooser");
  await playground.button("Add a folder").click();
  await (
    await choosing
  ).setFiles(writeFolder(join(outputDir, "pairs"), { "part-00000": part }));
  await expect(page.locator(".notice")).toContainText("sc.sequenceFile");

  await playground.open(`println(sc.sequenceFile("pairs").collect());`);
  await playground.button("Let it read that").click();
  await expect(playground.output).toHaveText("[(a,1)]");
});
