import { unzipSync } from "fflate";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { writeFolder } from "../conformance/folder";
import { download, drop, expect, test } from "./playground";

test.use({ hasEditor: false });

test("a dropped folder keeps its paths, and its text and gzip files are counted", async ({
  playground,
  page,
}, { outputDir }) => {
  const folder = join(outputDir, "logs");
  writeFolder(folder, {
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
  expect(String((await download(part)).bytes)).toBe("b\nc\n");
  const zip = playground.button("Download out/letters as a zip");
  expect(Object.keys(unzipSync((await download(zip)).bytes))).toEqual([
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
  const part = await download(playground.button("Download out/part-00000"));
  const folder = join(outputDir, "pairs");
  writeFolder(folder, { "part-00000": part.bytes });
  const choosing = page.waitForEvent("filechooser");
  await playground.button("Add a folder").click();
  await (await choosing).setFiles(folder);
  await expect(page.locator(".notice")).toContainText("sc.sequenceFile");

  await playground.open(`println(sc.sequenceFile("pairs").collect());`);
  await playground.button("Let it read that").click();
  await expect(playground.output).toHaveText("[(a,1)]");
});
