import { LESSONS } from "../src/lessons/lessons";
import { programOf } from "../src/lessons/programs";
import { blockStorage, expect, expectAccessible, test } from "./playground";

const solutionOf = (id, language) =>
  programOf(
    LESSONS.find((lesson) => lesson.id === id),
    "solution",
    language,
  ).code;

const panelOf = (page) => page.getByRole("region", { name: "Lesson" });
const checkOf = (page) => page.getByRole("status", { name: "Check" });

test("a learner reads, predicts and solves a lesson, and their own draft is left alone", async ({
  playground,
  page,
  context,
}) => {
  const [lesson, check] = [panelOf(page), checkOf(page)];
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open();
  await playground.replaceCode('println("my own work");');
  const toolbar = await page.getByRole("banner").boundingBox();
  expect(toolbar.height).toBeLessThan(60);

  await playground.button("Lessons").click();
  await expect(page.getByRole("dialog")).toContainText("0 of 20 solved");
  await expectAccessible(page, "dialog[open]");
  await page.getByRole("link", { name: "aggregate and its zero" }).click();
  await expect(page).toHaveURL(/#lesson=aggregate$/);
  await expect(playground.output).toHaveText("35");

  await playground.button("Continue").press("Enter");
  await expect(lesson.getByRole("tabpanel", { name: "Predict" })).toBeFocused();
  await lesson.getByRole("radio", { name: "45" }).check();
  await expect(playground.output).toHaveText("35");
  await expectAccessible(page, ".lesson");
  await playground.button("Reveal").click();
  await expect(lesson).toContainText("You said “45”. Answer: 50.");
  await expect(playground.output).toHaveText("50");
  await page.goBack();
  await expect(playground.output).toHaveText("35");
  await page.goForward();
  await expect(playground.output).toHaveText("50");

  await playground.button("Continue").click();
  await expect(check).toContainText("the driver prints 97 in place of 13");
  const solution = solutionOf("aggregate", "ts");
  await playground.replaceCode(solution.replace("a + b", "13"));
  await playground.button("Run").click();
  await expect(check).toContainText("it prints 13, not 29");

  await playground.button("Hint").click();
  await expectAccessible(page, ".lesson");
  await playground.button("Solution").click();
  await expect(playground.editor).toContainText("a + b");
  await playground.button("Back to mine").click();
  await page.reload();
  await expect(playground.editor).toContainText("=> 13");

  const other = await context.newPage();
  await other.goto(playground.url);
  await expect(other.getByRole("log", { name: "Output" })).toHaveText(
    "my own work",
  );
  await other.getByRole("button", { name: "Lessons" }).click();
  await expect(other.getByRole("dialog")).toContainText("0 of 20 solved");
  await playground.replaceCode(solution);
  await playground.button("Run").click();
  await expect(check).toContainText("Solved.");
  await expect(other.getByRole("dialog")).toContainText("1 of 20 solved");
  await other.close();

  await playground.button("Reset").click();
  await expect(playground.output).toHaveText("97");
  await playground.button("Undo").click();
  await expect(playground.output).toHaveText("13");
  await playground.button("Leave the lesson").click();
  await expect(playground.output).toHaveText("my own work");
  await expect(lesson).toBeHidden();
});

test("a link opens a lesson in either language, on a phone and with storage blocked", async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await blockStorage(page, ["localStorage", "sessionStorage"]);
  await page.goto(`${playground.url}#lesson=recovery&lang=scala`);
  await playground.reaches("done");
  await expect(playground.output).toContainText("(b,3)");
  await expect(playground.flow).toContainText("ran again");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
    390,
  );

  await page.getByRole("tab", { name: "Challenge" }).click();
  await expect(checkOf(page)).toContainText("at most 4 · this run has 6");
  await playground.replaceCode(solutionOf("recovery", "scala"));
  await playground.button("Run").click();
  await expect(checkOf(page)).toContainText("Solved.");
  await expect(page.getByText("will not survive a reload")).toBeVisible();

  await playground.button("TypeScript").click();
  await expect(page).toHaveURL(/#lesson=recovery&step=challenge$/);
  await expect(playground.editor).toContainText("const nums");
  await page.goBack();
  await expect(playground.editor).toContainText("MEMORY_ONLY_2");

  await page.goto(`${playground.url}#lesson=<b>nope`);
  await expect(page.getByText("There is no lesson")).toContainText("nope");
  await expect(panelOf(page)).toBeHidden();
  await playground.reaches("done");
});

test("the reference is loaded on demand, searched, and its examples run", async ({
  playground,
  page,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await playground.open();
  await playground.replaceCode('println("my own work");');
  expect(fetched.join()).not.toMatch(/lessons-|LessonPanel|operations-/);

  await playground.button("Lessons").click();
  await page.getByRole("tab", { name: "Reference" }).click();
  await page.getByRole("searchbox").fill("outer join");
  await expect(page.getByRole("dialog").getByRole("link")).toHaveCount(3);
  await expectAccessible(page, "dialog[open]");
  expect(fetched.join()).toMatch(/operations-/);
  await page.getByRole("link", { name: /^leftOuterJoin wide/ }).click();
  await expect(playground.output).toContainText("(b,(2,null))");
  await playground.button("Scala").click();
  await expect(playground.output).toContainText("(b,(2,None))");

  await playground.button("Reference").click();
  await expect(page.getByRole("searchbox")).toHaveValue("outer join");
  await page.getByRole("button", { name: "Close" }).press("Escape");
  await expect(playground.button("Reference")).toBeFocused();
  await playground.button("Leave the example").click();
  await expect(playground.output).toHaveText("my own work");
});
