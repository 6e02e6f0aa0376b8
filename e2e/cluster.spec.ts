import { expect, test } from "./playground";
import { staticHost } from "./static-host";

// Each thread leaves a mark on its own global object, which tasks then report.
const COUNT_THREADS = `globalThis.mark = "driver";
const marks = sc.parallelize(Array(16).keys(), 16)
  .mapPartitionsWithIndex((i) => [(globalThis.mark ??= "first saw " + i)]);
println([...new Set(marks.collect())].join());`;

test("tasks run on as many workers as there are executors, and none on the driver's", async ({
  playground,
  page,
}) => {
  await playground.open(COUNT_THREADS);
  await expect(playground.output).toHaveText("first saw 0,first saw 1");
  await page.getByLabel("Executors").selectOption("8");
  await expect(playground.output).toHaveText(
    [...Array(8).keys()].map((i) => `first saw ${i}`).join(),
  );
  await page.getByLabel("Executors").selectOption("1");
  await expect(playground.output).toHaveText("first saw 0");
});

for (const [place, loop] of [
  ["on the driver", "for (;;);"],
  ["in a task", "sc.parallelize([1, 2]).foreach(() => { for (;;); });"],
  // A line a millisecond: any faster, and the limit on output might end it first.
  [
    "that prints",
    "for (let t = 0; ; ) if (Date.now() > t) println((t = Date.now()));",
  ],
]) {
  test(`Stop ends an endless loop ${place}, and the next run works`, async ({
    playground,
  }) => {
    await playground.open(`println("started");\n${loop}`);
    await expect(playground.output).toContainText("started");
    await playground.replaceCode(`println(sc.parallelize([1, 2, 3]).count());`);
    await playground.reaches("running");
    await playground.button("Stop").click();
    await playground.reaches("idle");
    await playground.button("Run").click();
    await playground.reaches("done");
    await expect(playground.output).toHaveText("3");
  });
}

test("a result larger than the mailbox arrives whole", async ({
  playground,
}) => {
  await playground.open(`const parts = sc.parallelize(["a", "b"]).map((s) => s.repeat(9e6) + "!").collect();
    println(parts.map((text) => text.length + text.slice(-2)).join());`);
  await expect(playground.output).toHaveText("9000001a!,9000001b!");
});

test("a trace that comes in many batches is whole", async ({ playground }) => {
  await playground.open(
    `sc.parallelize(Array(10000).keys(), 100).repartition(100).count();`,
  );
  await expect(playground.flow).toContainText(
    "10,000 records crossed the shuffle",
  );
});

test("a forged record is refused, and the page carries on", async ({
  playground,
  page,
}) => {
  await playground.open(
    `postMessage({ type: "event", event: { type: "finished", trace: { version: 1, rdds: 5 } } });`,
  );
  await expect(page.locator(".problem")).toContainText("makes no sense");
  await playground.open(`println("fine");`);
  await expect(playground.output).toHaveText("fine");
});

test("on a host without isolation headers the executors run inline, and say so", async ({
  playground,
  page,
}) => {
  const host = await staticHost();
  try {
    await page.goto(host.url);
    await expect(playground.output).toHaveText(
      "[(rain,2), (sun,3), (fog,2), (wind,3)]",
    );
    await expect(page.getByText("Inline executors")).toBeVisible();
  } finally {
    host.stop();
  }
});
