import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  logPath,
  logText,
  RELEASES,
} from "../conformance/event-logs/recordings";
import { labelFaults } from "./overlap";
import { drop, expect, expectAccessible, test } from "./playground";

test.use({ hasEditor: false });

const DRAFT = 'println("mine");';

function written(folder, name, content) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function partsOf(page) {
  return {
    about: page.getByRole("region", { name: "Application" }),
    details: page.getByRole("region", { name: "Details" }),
    job: page.getByRole("combobox", { name: "Job" }),
    tab: (name) => page.getByRole("tab", { name }),
    stage: (name) => page.getByRole("button", { name }),
  };
}

async function expectTidy(page) {
  expect(await labelFaults(page.locator("main"))).toEqual([]);
}

for (const release of RELEASES)
  test(`logs of Spark ${release} open in every picture`, async ({
    playground,
    page,
  }) => {
    const { about, details, job, tab, stage } = partsOf(page);
    const { flow, timeline } = playground;
    const isChecked = release === RELEASES.at(-1);
    const check = async () => {
      await expectTidy(page);
      if (isChecked) await expectAccessible(page, ".app");
    };
    await playground.open(DRAFT);
    await playground.reaches("done");

    await drop(page, logPath(`tour-${release}.gz`));
    await expect(about).toContainText(`Spark${release}`);
    await expect(about).toContainText("16 (4 skipped)");
    await expect(about).toContainText(
      "no elements and no map-to-reduce matrix",
    );
    await job.selectOption("3");
    await expect(stage(/skipped, Stage 0 wrote its files/)).toBeVisible();
    await expect(flow.locator(".chip")).toHaveCount(0);
    await expect(
      page.getByRole("button", { name: /^(Kill|Element|Run$)/ }),
    ).toHaveCount(0);
    await check();

    await page
      .locator(".advice", { hasText: "360 of the 400 records" })
      .getByRole("button")
      .click();
    const read = page.getByRole("table", { name: "Stage 5 read" });
    await expect(read.getByRole("row", { name: /p3/ })).toContainText(
      /skewed360[\d,]+ B/,
    );
    await read.getByRole("button", { name: "p3" }).click();
    await expect(details).toContainText("Shuffle read360 records");
    await check();

    await page.keyboard.press("Escape");
    await tab("Cached RDDs").click();
    await expect(page.getByRole("tabpanel")).toContainText(
      "MEMORY_ONLY · 2 of 2 partitions stored",
    );
    await playground.button("flatMap [1]").click();
    await stage("Why wide: map [2] to reduceByKey [3]").press("Enter");
    await expect(details).toContainText("writes shuffle files");
    await expectTidy(page);

    await drop(page, logPath(`trouble-${release}.gz`));
    await expect(about).toContainText("8 (2 failed)");
    await job.selectOption("2");
    await expect(flow).toContainText(/Job 2 failed.*by zero/);
    await expect(flow).toContainText("never started");
    await job.selectOption("1");
    await stage(/^Stage 2,.*Retried: 2 attempts/).press("Enter");
    await expect(details).toContainText("FetchFailedException");
    await timeline.press("Home");
    await expect(timeline).toHaveAttribute(
      "aria-valuetext",
      /^At 0 ms.* 0 of \d+ have ended/,
    );
    await timeline.press("End");
    await expect(timeline).toHaveAttribute(
      "aria-valuetext",
      /(\d+) of \1 have ended/,
    );
    const label = await timeline
      .getByText(/stage 1 · p0/)
      .first()
      .boundingBox();
    await page.mouse.click(label.x + 5, label.y + 5);
    await expect(details).toContainText(/Task \d+ · executor \d.*Stage 1.*p0/);
    await tab("Executors").click();
    await expect(page.getByRole("table")).toContainText(/Removed at [\d.]+ /);
    await check();

    await drop(page, logPath(`queries-${release}.gz`));
    await expect(about).toContainText("Queries");
    await job.selectOption("2");
    await expect(stage("Exchange, queries.py:10")).toBeVisible();
    await expectTidy(page);
  });

test("folders, zips and unfinished logs open, and the draft is there to go back to", async ({
  playground,
  page,
}) => {
  await playground.allowEditor();
  const { about, tab } = partsOf(page);
  await playground.open();
  await playground.replaceCode(DRAFT);
  await playground.button("Run").click();
  await expect(playground.output).toHaveText("mine");
  const stored = () =>
    page.evaluate(() => [location.href, JSON.stringify(localStorage)]);
  const before = await stored();

  await drop(page, logPath("forms/eventlog_v2_tour_compacted"));
  await expect(about).toContainText("compacted this log");
  await expect(playground.flow).toContainText("Stage 9");
  await page.keyboard.press("ControlOrMeta+Enter");

  await drop(page, logPath("forms/eventLogs-tour.zip"));
  const attempts = page.getByRole("combobox", { name: "Log" });
  await expect(attempts).toHaveValue("1");
  await expect(about).toContainText("Jobs7");
  await attempts.selectOption("0");
  await expect(about).toContainText("stops before the application ends");

  await playground.button("Back to my program").click();
  await expect(playground.editor).toHaveText(DRAFT);
  await expect(playground.output).toHaveText("mine");
  expect(await stored()).toEqual(before);

  await tab("Files").click();
  const choosing = page.waitForEvent("filechooser");
  await playground.button("Open a log or trace").click();
  await (await choosing).setFiles(logPath("forms/tour.lz4"));
  await expect(about).toContainText("Tasks32");
});

test("data stays data, what is not a log is named, and a reading can be cancelled", async ({
  playground,
  page,
}, { outputDir }) => {
  const { about, tab } = partsOf(page);
  await playground.open('println(sc.textFile("events").count());');
  await playground.reaches("failed");
  const clicks = written(
    outputDir,
    "events",
    '{"Event":"click"}\n{"Event":"buy"}\n',
  );
  await drop(page, clicks);
  await expect(playground.output).toHaveText("2");

  await tab("Files").click();
  const choosing = page.waitForEvent("filechooser");
  await playground.button("Open a log or trace").click();
  await (await choosing).setFiles(clicks);
  await expect(page.locator(".notice[role=alert]")).toContainText(
    "seems to be lines of JSON that are not Spark's events",
  );
  await playground.button("Dismiss").click();

  // It unpacks to 40 GB, so it is still being read when it is cancelled.
  const member = gzipSync(
    '{"Event":"SparkListenerUnheardOf"}\n'.repeat(300_000),
  );
  await drop(
    page,
    written(outputDir, "endless.gz", Buffer.concat(Array(4000).fill(member))),
  );
  await expect(page.getByRole("progressbar")).toBeVisible();
  await tab("Lineage").click();
  await playground.button("Cancel").click();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(about).toBeHidden();

  const log = logText("tour-4.1.gz");
  await drop(page, written(join(outputDir, "other"), "events", log));
  await expect(about).toContainText("Tour");
  await playground.button("Use it as data").click();
  await expect(playground.output).toHaveText(
    String(log.trim().split("\n").length),
  );
});

test("the trace that run writes opens with its program and output, and is never run", async ({
  playground,
  page,
  cli,
}, { outputDir }) => {
  const source =
    'val pairs = sc.parallelize(Seq(("a", 1), ("a", 2)), 2)\nprintln(pairs.reduceByKey(_ + _).first())';
  expect(
    cli(["run", "sum.scala", "--trace", "sum.json"], { "sum.scala": source }),
  ).toMatchObject({ status: 0, stdout: "(a,3)\n" });
  await playground.open(DRAFT);
  await playground.reaches("done");
  await drop(page, join(outputDir, "sum.json"));
  await expect(playground.output).toHaveText("(a,3)");
  await expect(
    page.getByRole("region", { name: "Program that ran" }),
  ).toContainText("pairs.reduceByKey(_ + _)");
  await expect(playground.chips("reduceByKey")).toHaveText(["(a,3)"]);
  await expect(page.getByRole("button", { name: /^Kill/ })).toHaveCount(0);
  await expectAccessible(page, ".app");

  const text = readFileSync(join(outputDir, "sum.json"), "utf8");
  await drop(page, written(outputDir, "cut.json", text.slice(0, 500)));
  await expect(page.locator(".notice[role=alert]")).toContainText(
    "cut.json was not opened: this trace file is cut off",
  );
  await expect(playground.output).toHaveText("(a,3)");
  await playground.button("Back to my program").click();
  await expect(playground.output).toHaveText("mine");
});

test("report prints a log's jobs, notes what it lacks, and names what is not a log", ({
  cli,
}) => {
  const whole = cli(["report", logPath("forms/eventlog_v2_tour")]);
  expect(whole).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(whole.stdout).jobs[0]).toEqual({
    id: 0,
    action: "collect",
    stages: [
      {
        id: 0,
        skipped: false,
        tasks: 2,
        rdds: [0, 1, 2],
        shuffleRecordsWritten: 9,
        shuffleRecordsRead: 0,
      },
      {
        id: 1,
        skipped: false,
        tasks: 3,
        rdds: [3],
        shuffleRecordsWritten: 0,
        shuffleRecordsRead: 9,
      },
    ],
  });
  expect(
    cli(["report", "cut"], { cut: logText("tour-3.5.gz").slice(0, 50_000) }),
  ).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("cut: note: The log is cut off"),
  });
  expect(cli(["report", "a.csv"], { "a.csv": "a,b\n1,2\n" })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^a.csv: not a Spark event log.*such as CSV/),
  });
  expect(cli(["report", "nowhere"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no such file"),
  });
});
