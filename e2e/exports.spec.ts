import { strFromU8, unzipSync } from "fflate";
import { download, expect, expectAccessible, test } from "./playground";
import { SHAPES } from "./shapes";

test.use({ hasEditor: false });

async function exported(playground, item) {
  await playground.button("Export").click();
  return download(playground.button(item));
}

/** As an XML parser reads it. */
async function exportedSvg(playground) {
  const { name, bytes } = await exported(playground, "Picture as SVG");
  const parsed = await playground.page.evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, "image/svg+xml");
    const all = (selector) => [...svg.querySelectorAll(selector)];
    return {
      width: Number(svg.documentElement.getAttribute("width")),
      tags: [...new Set(all("*").map(({ localName }) => localName))],
      texts: all("text").map(({ textContent }) => textContent),
      paper: all("rect")[0].getAttribute("fill"),
      strokes: all("path").map((path) => path.getAttribute("stroke")),
    };
  }, String(bytes));
  const PLAIN = "svg title style g rect circle path text tspan".split(" ");
  expect(parsed.tags.filter((tag) => !PLAIN.includes(tag))).toEqual([]);
  expect(String(bytes)).not.toMatch(
    /var\(|light-dark|color-mix|color\(| class="|url\((?!"?data:)/,
  );
  return { name, source: String(bytes), ...parsed };
}

/** Each frame as the browser's own decoder shows it: how many pixels have each of `colours`. */
function decode(page, bytes, type, colours) {
  return page.evaluate(
    async ([base64, type, colours]) => {
      const data = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = [];
      while (frames.length < decoder.tracks.selectedTrack.frameCount) {
        const { image } = await decoder.decode({ frameIndex: frames.length });
        const { displayWidth: width, displayHeight: height, duration } = image;
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0);
        image.close();
        const pixels = new Uint32Array(
          context.getImageData(0, 0, width, height).data.buffer,
        );
        const counts = colours.map(([red, green, blue]) => {
          const wanted = new Uint32Array(
            Uint8Array.of(red, green, blue, 255).buffer,
          )[0];
          let count = 0;
          for (let at = 0; at < pixels.length; at++)
            if (pixels[at] === wanted) count++;
          return count;
        });
        frames.push({ width, duration, counts });
      }
      return frames;
    },
    [bytes.toString("base64"), type, colours],
  );
}

const fillOf = (chip) =>
  chip
    .locator("rect")
    .evaluate((rect) => getComputedStyle(rect).fill.match(/\d+/g).map(Number));

test("the picture is saved as an SVG, a PNG and a GIF that stand alone", async ({
  page,
  playground,
}) => {
  await playground.open();
  await playground.reaches("done");
  const sum = playground.flow.locator("svg .chip:visible", {
    hasText: "(sun,3)",
  });
  const colours = [await fillOf(sum), [255, 255, 255]];
  const plain = await exportedSvg(playground);
  expect(plain.name).toBe("job-0.svg");
  expect(plain.paper).toBe("#ffffff");
  expect(plain.source.match(/data:font\/woff2/g)).toHaveLength(2);
  expect(plain.texts).toEqual(
    expect.arrayContaining(["sun rain sun", "(sun,3)"]),
  );
  expect(plain.texts.at(-1)).toBe(
    await playground.flow.locator(".narration p").textContent(),
  );

  const png = await exported(playground, "Picture as PNG");
  const [still] = await decode(page, png.bytes, "image/png", colours);
  expect(still.width).toBe(2 * plain.width);
  expect(still.counts[0]).toBeGreaterThan(10_000);

  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  const gif = await exported(playground, "Animation as GIF");
  const frames = await decode(page, gif.bytes, "image/gif", colours);
  expect(new Set(frames.map(({ counts }) => counts[0])).size).toBeGreaterThan(
    10,
  );
  expect(frames[0].counts[0]).toBe(0);
  expect(frames.at(-1).duration).toBeGreaterThanOrEqual(3e6);
  // What moved has left no stain: the last frame is the still picture.
  const area = (still.width / frames[0].width) ** 2;
  for (const index of [0, 1])
    expect(
      (frames.at(-1).counts[index] * area) / still.counts[index],
    ).toBeCloseTo(1, 0.5);

  const TRAIL = { light: "#946200", dark: "#f2c84b" };
  expect(plain.strokes).not.toContain(TRAIL.light);
  await sum.click();
  await playground.button("Dark theme").click();
  const dark = await exportedSvg(playground);
  expect(dark.paper).toBe("#11151c");
  expect(dark.strokes).toContain(TRAIL.dark);

  await playground.timeline.press("Home");
  expect((await exportedSvg(playground)).texts).not.toContain("(sun,3)");
  await page.getByRole("tab", { name: "Lineage" }).click();
  await expect(page.locator(".lineage .node").first()).toBeVisible();
  expect((await exportedSvg(playground)).texts).toContain("HashPartitioner(3)");
  await page.getByRole("tab", { name: "Executors" }).click();
  await exportedSvg(playground);
  await expect(page.locator(".notice")).toContainText(
    "Data flow, not the Executors view",
  );

  await playground.button("Compare").click();
  await expect(page.locator(".variant svg.picture")).toHaveCount(2);
  const { texts } = await exportedSvg(playground);
  expect(texts.filter((text) => text === "(sun,3)")).toHaveLength(2);
});

test("markup stays text, a wide picture is whole, and a GIF can be cancelled", async ({
  page,
  playground,
}) => {
  await playground.open(`const rdd = sc.parallelize(["<b>&amp;</b>", "]]>\\0\\ud83d"], 1);
rdd.map((text) => text).map((text) => {
  if (text.startsWith("]")) throw Object.assign(new Error(), { name: "</text><a>" });
  return text;
}).collect();`);
  await playground.reaches("failed");
  const all = (await exportedSvg(playground)).texts.join("\n");
  for (const text of ["<b>&amp;</b>", "]]>", "</text><a>"])
    expect(all).toContain(text);
  await playground.open("val `<i>n</i>` = sc.parallelize(1 to 2)", "scala");
  await expect(page.locator(".lineage .node")).toContainText("<i>n</i>");
  expect((await exportedSvg(playground)).texts).toContain(
    "<i>n</i> = parallelize",
  );

  await playground.open(SHAPES.pagerank);
  await playground.button("Show all rounds").click();
  await playground.button("Fit").click();
  const wide = await exportedSvg(playground);
  expect(wide.width).toBeGreaterThan(5000);
  const stages = await playground.flow.locator(".stage-title").count();
  expect(wide.texts.filter((text) => /^Stage \d/.test(text))).toHaveLength(
    stages,
  );

  let downloads = 0;
  page.on("download", () => downloads++);
  await playground.button("Export").click();
  await playground.button("Animation as GIF").click();
  await expect(page.getByRole("dialog")).toContainText(/Frame [1-9]\d* of \d+/);
  await playground.button("Cancel").click();
  await expect(
    page.locator(".export-sheet, .export-dialog, .notice"),
  ).toHaveCount(0);
  expect(downloads).toBe(0);

  await playground.open("println(1 + 1);");
  await expect(playground.output).toHaveText("2");
  await playground.reaches("done");
  await playground.button("Export").click();
  await playground.button("Picture as PNG").click();
  await expect(page.locator(".notice")).toContainText(
    "there is no job to draw",
  );
  await playground.button("Export").click();
  await playground.button("Embed snippet").click();
  await expect(page.getByRole("dialog")).toContainText("only on this computer");
  await expectAccessible(page, ".export-dialog");
});

test("Export gives a Scala program's project with its input, and tells TypeScript that it needs Scala", async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open("println(1);");
  const menu = page.getByRole("button", { name: "Export", exact: true });
  const item = page.getByRole("button", { name: "Spark project" });
  expect((await page.locator(".toolbar").boundingBox()).height).toBeLessThan(
    60,
  );
  await menu.press("Enter");
  await expectAccessible(page, ".export");
  await item.press("Enter");
  await expect(page.getByText("needs a Scala program")).toBeVisible();

  const source = 'println(sc.textFile("samples/ferry.txt").count())';
  await playground.open(source, "scala");
  await menu.click();
  const zip = unzipSync((await download(item)).bytes);
  expect(Object.keys(zip).sort()).toEqual([
    "spark-job/README.md",
    "spark-job/data/samples/ferry.txt",
    "spark-job/pom.xml",
    "spark-job/src/main/scala/Main.scala",
  ]);
  expect(strFromU8(zip["spark-job/src/main/scala/Main.scala"])).toContain(
    source,
  );
});
