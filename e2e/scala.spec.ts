import { addFiles, expect, test, textFile } from "./playground";

const TRANSCRIPT = `scala> val words = sc.parallelize(Seq("a", "b", "a"), 2)
words: org.apache.spark.rdd.RDD[String] = ParallelCollectionRDD[0] at parallelize at <console>:23

scala> val counts = words.map((_, 1)).
     | reduceByKey(_ + _)
counts: org.apache.spark.rdd.RDD[(String, Int)] = ShuffledRDD[2] at reduceByKey at <console>:24

scala> counts.collect().foreach(println)
(b,1)
(a,2)`;

test("a pasted spark-shell transcript is recognised and plays, and undo takes it back", async ({
  playground,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await playground.open(`const mine = 7;\nprintln(mine);`);
  await playground.replaceCode(TRANSCRIPT);
  await expect(playground.language).toHaveText("Scala");
  await expect(playground.output).toHaveText("(b,1) (a,2)");
  await expect(playground.button("Pause")).toBeVisible();
  await expect(playground.editor.locator(".not-code").last()).toBeAttached();
  await playground.timeline.press("End");
  await expect(playground.chips("reduceByKey")).toHaveText(["(b,1)", "(a,2)"]);

  await playground.editor.click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.language).toHaveText("TypeScript");
  await expect(playground.output).toHaveText("7");
});

test("Scala that is run as TypeScript is recognised", async ({
  playground,
}) => {
  await playground.open(`val half = 7 / 2\nprintln(half)`);
  await expect(playground.output).toHaveText("3");
  await expect(playground.language).toHaveText("Scala");
});

test("the switch translates an example, and keeps one's own code", async ({
  playground,
  page,
}) => {
  await playground.open();
  await page.getByLabel("Examples").selectOption("Join");
  await playground.button("Scala").click();
  await expect(playground.editor).toContainText("val bought = people.join");
  await expect(playground.output).toContainText("(1,(Ada,jam))");

  await playground.replaceCode(`val mine = 7 / 2\nprintln(mine)`);
  await playground.button("TypeScript").click();
  await expect(playground.editor).toContainText("const lines");
  await playground.button("Scala").click();
  await expect(playground.output).toHaveText("3");
  await page.reload();
  await expect(playground.language).toHaveText("Scala");
  await expect(playground.output).toHaveText("3");
});

test("a Scala link runs, shows its values as text until an edit, and can be shared", async ({
  playground,
  page,
}) => {
  await playground.open(
    `val tag = "<b>x</b>"\nval n = sc.parallelize(1 to 3).map(_ * 2)\nprintln(n)`,
    "scala",
  );
  const printed = "MapPartitionsRDD[1] at map at main.scala:2";
  await expect(playground.output).toHaveText(printed);
  const values = page.locator(".line-value");
  await expect(values.first()).toHaveText("<b>x</b>");
  await expect(values.last()).toHaveAttribute(
    "title",
    `val n: org.apache.spark.rdd.RDD[Int] = ${printed}`,
  );

  await page.getByRole("switch", { name: "Update as I type" }).uncheck();
  await playground.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await values.first().click();
  await page.keyboard.type(" ");
  await expect(values).toHaveCount(0);
  await page.goto(link);
  await expect(values).toHaveCount(2);
});

test("Scala has completion and hover docs", async ({ playground, page }) => {
  const assistance = page.waitForResponse(/scala-assistance/);
  await playground.open(`val pairs = sc.makeRDD(Seq((1, 2)))\npairs`, "scala");
  await assistance;
  await playground.editor.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(".reduceB");
  await expect(async () => {
    await page.keyboard.press("Control+Space");
    await expect(page.locator(".suggest-widget")).toContainText("reduceByKey", {
      timeout: 2000,
    });
  }).toPass();
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  const hover = page.locator(".monaco-hover:visible");
  await expect(hover).toContainText("Merges each key's values into one");
  await expect(hover).toContainText("func: (V, V) => V");
});

test("compile errors and task errors are marked on their lines", async ({
  playground,
  page,
}) => {
  await playground.open(`val n = sc.makeRDD(0 to 2)\n\nn.mapp(_ + 1)`, "scala");
  await expect(page.locator(".problem")).toContainText(/Line 3.*mapp/);
  await expect.poll(() => playground.markedLines()).toEqual([3]);
  await playground.open(
    `sc.makeRDD(0 to 2).map { n =>\n  6 / n\n}.count()`,
    "scala",
  );
  await expect(page.locator(".problem")).toContainText("on the element 0");
  await expect.poll(() => playground.markedLines()).toEqual([2]);
});

test("an added Scala file opens as the program, and added text is counted in Scala", async ({
  playground,
  page,
}) => {
  await playground.open();
  await addFiles(
    page,
    textFile("Half.scala", "object Half extends App { println(7 / 2) }"),
  );
  await expect(playground.output).toHaveText("3");
  await addFiles(page, textFile("a.txt", "x x"));
  await playground.button("Count its words").click();
  await expect(playground.editor).toContainText("val lines");
  await expect(playground.output).toHaveText("(x,2)");
});

test("each language fetches nothing of the other", async ({
  playground,
  page,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url().split("#")[0]));
  const matching = (pattern) => fetched.filter((url) => pattern.test(url));

  await playground.open();
  await page.locator(".line-tag.wide").waitFor({ state: "attached" });
  expect(matching(/typescript-compiler/)).toHaveLength(1);
  expect(matching(/scala/i)).toEqual([]);

  await playground.button("Scala").click();
  await expect(page.locator(".line-value")).toHaveCount(4);
  fetched.length = 0;
  await page.reload();
  await expect(page.locator(".line-value")).toHaveCount(4);
  expect(matching(/scala-compiler/)).toHaveLength(1);
  expect(matching(/typescript|ts\.worker|tsMode/)).toEqual([]);
});
