import { findBrowser } from "../scripts/browser.js";
import { expect, test as base } from "./playground";
import { staticHost } from "./static-host";

const LAN_NAME = "classroom.test";
const SCALA = `println(sc.parallelize(1 to 4).map(n => (n % 2, n)).reduceByKey(_ + _).collect().toList)`;
const SCALA_OUTPUT = "List((0,6), (1,4))";
const COUNTS = "[(rain,2), (sun,3), (fog,2), (wind,3)]";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, provide) => {
    const host = await staticHost();
    await provide(host);
    host.stop();
  },
  playground: ({ playground, host }, provide) =>
    provide(Object.assign(playground, { url: host.url })),
});
test.use({
  serviceWorkers: "allow",
  launchOptions: {
    executablePath: await findBrowser(),
    args: [`--host-resolver-rules=MAP ${LAN_NAME} 127.0.0.1`],
  },
});

const hasCopy = (page, state = "ready") =>
  expect(page.locator("html")).toHaveAttribute("data-offline", state);
const copiesIn = (page) =>
  page.evaluate(async () => (await caches.keys()).length);

test("a plain host gives real executors under a sub-path, and one visit is enough to work offline", async ({
  playground,
  page,
  context,
  host,
}) => {
  const asked = [];
  context.on("request", (request) => asked.push(request.url()));
  await playground.open();
  await expect(playground.output).toHaveText(COUNTS);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await expect(playground.timeline).toBeVisible();
  await expect(page.getByText("Inline executors")).toBeHidden();
  await hasCopy(page);
  expect(
    asked.filter(
      (url) => !url.startsWith(host.url) && !/^(blob|data):/.test(url),
    ),
  ).toEqual([]);

  // Scala, its editor and the other views were never used while the host was up.
  host.stop();
  await page.goto("about:blank");
  await playground.open(SCALA, "scala");
  await expect(playground.output).toHaveText(SCALA_OUTPUT);
  await expect(playground.editor).toContainText("reduceByKey");
  await page.getByRole("tab", { name: "Lineage" }).click();
  await expect(page.getByRole("region", { name: "Lineage" })).toContainText(
    "reduceByKey",
  );
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await hasCopy(page);
});

/** The site as a later build: its page has another title, and each script another name. */
function laterBuild(files) {
  const scripts = [...files.keys()]
    .filter((name) => /^assets.*\.js$/.test(name))
    .map((name) => name.slice("assets/".length, -".js".length));
  const pattern = new RegExp(`(${scripts.join("|")})\\.js`, "g");
  const renamed = (text) =>
    text
      .replace(pattern, "$1-later.js")
      .replace("<title>", "<title>Later ")
      .replace(/^\{"id":"/, "$&later");
  return new Map(
    [...files].map(([name, content]) => [
      renamed(name),
      /\.(js|html|json)$/.test(name) ? renamed(String(content)) : content,
    ]),
  );
}

test("an update breaks no open tab, and replaces the offline copy only once it is whole", async ({
  playground,
  page,
  context,
  host,
}) => {
  await playground.open();
  await playground.replaceCode(`println("my draft");`);
  await hasCopy(page);

  const later = laterBuild(host.files);
  host.files = new Map(
    [...later].filter(([name]) => !name.includes("scala-worker")),
  );
  const tab = await context.newPage();
  const openTab = async (title) => {
    await tab.goto("about:blank");
    await tab.goto(host.url);
    await expect(tab).toHaveTitle(title);
    await expect(tab.getByRole("log", { name: "Output" })).toHaveText(
      "my draft",
    );
  };
  await openTab("Later Shuffleboard");
  await hasCopy(tab);
  host.isDown = true;
  await openTab("Shuffleboard");

  Object.assign(host, { isDown: false, files: later });
  await openTab("Later Shuffleboard");
  await hasCopy(tab);
  // The first tab still loads parts of its own build, which the host no longer has.
  await playground.open(SCALA, "scala");
  await expect(playground.output).toHaveText(SCALA_OUTPUT);
  await expect(page).toHaveTitle("Shuffleboard");

  await page.close();
  await openTab("Later Shuffleboard");
  await expect.poll(() => copiesIn(tab)).toBe(1);
  host.stop();
  await openTab("Later Shuffleboard");
});

test("plain HTTP on a LAN runs inline executors, labelled, with the same results", async ({
  playground,
  page,
  host,
}) => {
  playground.url = host.url.replace("127.0.0.1", LAN_NAME);
  await playground.open();
  await expect(playground.output).toHaveText(COUNTS);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await expect(page.getByText("Inline executors")).toBeVisible();
  await playground.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(
    new RegExp(`^http://${LAN_NAME}`),
  );
  await hasCopy(page, "failed");

  await playground.open("while (true) {}");
  await playground.reaches("running");
  await playground.button("Stop").click();
  await playground.open(SCALA, "scala");
  await expect(playground.output).toHaveText(SCALA_OUTPUT);
});
