import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:http";
import { shareLink } from "../src/project/link";
import { DEFAULT_SETTINGS } from "../src/project/program";
import {
  addFiles,
  expect,
  expectAccessible,
  test,
  textFile,
} from "./playground";
import { PROBES, probingProgram } from "./probes";
import { staticHost } from "./static-host";

/** Answers anyone, and notes every connection, request and datagram. */
async function mockServer() {
  const seen = [];
  const server = createServer(({ url }, response) => {
    seen.push(url.slice(1));
    response.writeHead(200, {
      "Access-Control-Allow-Origin": "*",
      "Cross-Origin-Resource-Policy": "cross-origin",
      "Content-Type": url === "/" ? "text/html" : "text/javascript",
    });
    response.end(url === "/worker" ? "postMessage(true)" : "");
  });
  server.on("connection", () => seen.push("a connection"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const datagrams = createSocket("udp4", () => seen.push("a datagram"));
  await once(datagrams.bind(port, "127.0.0.1"), "listening");
  return {
    seen,
    url: `http://127.0.0.1:${port}/`,
    close() {
      datagrams.close();
      server.close().closeAllConnections();
    },
  };
}

test("a linked program reaches neither the network, nor the page, nor its storage", async ({
  playground,
  page,
}) => {
  const [mock, plainHost] = [await mockServer(), await staticHost()];
  try {
    const fragment = `#lang=ts&code=${encodeURIComponent(probingProgram(mock.url))}`;
    for (const url of [playground.url, plainHost.url]) {
      await page.goto(url + fragment);
      await expect(playground.output).toHaveText("open: [] open: [] open: []");
      await playground.reaches("done");
      await expect(page.getByText("Inline executors")).toHaveCount(
        url === plainHost.url ? 1 : 0,
      );
    }
    expect(mock.seen).toEqual([]);

    // Nor can it spoil the cluster for the next program.
    await playground.open(
      `URL.revokeObjectURL(location.href); println("revoked");`,
    );
    await expect(playground.output).toHaveText("revoked");
    await playground.open(`println(sc.range(0, 3).count());`);
    await expect(playground.output).toHaveText("3");

    // Outside the sandbox the same probes do get through, so the silence above means something.
    await page.goto(mock.url);
    await page.evaluate((script) => {
      new Worker(URL.createObjectURL(new Blob([script])));
    }, `(${PROBES})("${mock.url}")`);
    const heard =
      "fetch,keepalive,xhr,syncXhr,socket,socketStream,events,import,importScripts,font,worker,blobWorker,dataWorker,cache,a datagram";
    await expect
      .poll(() => mock.seen)
      .toEqual(expect.arrayContaining(heard.split(",")));
  } finally {
    mock.close();
    plainHost.stop();
  }
});

test("a linked program reads none of the visitor's files, whatever is done with it, until they allow one", async ({
  playground,
  page,
}) => {
  await playground.open();
  await addFiles(page, textFile("secret.txt", "secret"));
  await expect(playground.output).toHaveText("(secret,1)");
  await addFiles(page, textFile("other.txt", "other"));
  await expect(playground.output).toHaveText("(other,1)");

  // Its partition is too long to record, so the inspector has to run it again.
  const spy = (label) => `let found = "nothing";
try { found = sc.textFile("*").collect().sort().join("+"); } catch {}
println("${label} " + found);
sc.parallelize(Array(5000).keys(), 1).map((n) => n + found).count();
// "secret.txt"`;
  await playground.open(spy("link"));
  await expect(playground.output).toHaveText("link nothing");
  await expect(page.getByRole("note")).toContainText(
    "cannot read your secret.txt.",
  );
  await expectAccessible(page, ".permission");
  await playground.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toBeVisible();
  await expect(page.locator(".shared-files")).toHaveCount(0);
  await page.keyboard.press("Escape");

  await playground.flow
    .getByRole("button", { name: /^p0 of map|^Partition 0 of map/i })
    .first()
    .press("Enter");
  await page.getByLabel("Go to element").fill("4000");
  await page.getByLabel("Go to element").press("Enter");
  await expect(page.getByRole("region", { name: "Elements" })).toContainText(
    "3999nothing",
  );

  await page.getByLabel("Executors", { exact: true }).selectOption("1");
  await page.reload();
  await expect(playground.output).toHaveText("link nothing");
  const small = (label) => spy(label).replace("5000", "2");
  await playground.replaceCode(small("edited"));
  await playground.button("Run").click();
  await expect(playground.output).toHaveText("edited nothing");
  await playground.replaceCode(small("typed"));
  await expect(playground.output).toHaveText("typed nothing");
  await page.getByRole("button", { name: /^Compare/ }).click();
  await page.goto(playground.url);
  await playground.reaches("done");
  await expect(playground.output).toHaveText("typed nothing");

  await playground.button("Let it read that").click();
  await expect(playground.output).toHaveText("typed secret");
  await playground.open(small("next"));
  await expect(playground.output).toHaveText("next nothing");
  await addFiles(page, textFile("added.txt", "added"));
  await expect(page.locator(".notice")).toContainText("Added added.txt");
  await page.reload();
  await expect(playground.output).toHaveText("next added");
  await addFiles(page, textFile("secret.txt", "decoy"));
  await expect(playground.output).toHaveText("next added+decoy");
  await playground.button("Undo").click();
  await expect(playground.output).toHaveText("next added");
});

test("markup in elements, names, errors and file names stays text in every view", async ({
  playground,
  page,
}) => {
  const MARKUP = `<img src=x class=injected onerror="top.injected=1">`;
  const code = `const m = ${JSON.stringify(MARKUP)};
const count = sc.longAccumulator(m);
const shared = sc.broadcast(m);
const pairs = sc.textFile("*").map((line) => { count.add(1); return [line, shared.value + m]; }).setName(m).cache();
println(pairs.groupByKey().collect());
pairs.saveAsTextFile(m);
pairs.foreach(() => { throw Object.assign(new Error(m), { name: m }); });`;
  const program = {
    language: "ts",
    code,
    variant: `${code} `,
    settings: DEFAULT_SETTINGS,
  };
  const reading = { encoding: "utf-8", basis: "valid", isDamaged: false };
  const files = [{ name: MARKUP, bytes: Buffer.from(MARKUP), reading }];
  await page.addInitScript(() =>
    new MutationObserver(() => {
      if (document.querySelector(".injected")) window.injected = 1;
    }).observe(document, { childList: true, subtree: true }),
  );
  await page.goto(shareLink(playground.url, program, { files }));
  await playground.reaches("failed");
  await expect(page.locator(".problem").first()).toContainText(MARKUP);
  const open = (name) => page.getByRole("tab", { name }).click();
  await expect(page.locator(".comparison")).toContainText("<img");

  for (const panel of ["Results", "Files"]) {
    await open(panel);
    await expect(page.getByRole("tabpanel", { name: panel })).toContainText(
      "<img",
    );
  }
  await playground.button("Share").click();
  await expect(page.locator(".shared-files")).toContainText(MARKUP);

  for (const [view, selection] of [
    ["flow", { kind: "element", element: 0 }],
    [
      "shuffles",
      { kind: "blocks", job: 0, shuffle: 0, maps: [0, 1], reducers: [0, 1] },
    ],
    ["lineage", { kind: "partition", rdd: 2, partition: 0 }],
    ["text", { kind: "element", element: 0 }],
    ["executors", { kind: "operation", call: 3 }],
  ]) {
    const viewpoint = { view, job: 0, step: "end", selection };
    await page.goto(
      shareLink(
        playground.url,
        { ...program, variant: undefined },
        { files, viewpoint },
      ),
    );
    await playground.reaches("failed");
    await expect(
      page.getByRole("tab", { name: view, selected: true }),
    ).toBeVisible();
    await expect(page.getByRole("region", { name: "Details" })).toContainText(
      "<img",
    );
  }
  await page.goto(`${playground.url}#lesson=${MARKUP}`);
  await expect(page.locator(".notice")).toContainText("There is no lesson");
  expect(await page.evaluate(() => window.injected)).toBeUndefined();
});

test("a link that hung or crashed the tab waits for Run, and other links run", async ({
  playground,
  page,
}) => {
  const LOOP = `for (const start = Date.now(); Date.now() < start + 1500; );
println("hanging");
for (;;);`;
  const notice = page.locator(".notice");
  await playground.open(LOOP);
  await expect(playground.output).toHaveText("hanging");
  // A crash leaves the storage as it is during a run.
  const duringRun = await page.evaluate(() => ({ ...sessionStorage }));
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(notice).toContainText("never ended");
    await playground.reaches("idle");
  }
  await playground.open(`println("fine");`);
  await expect(playground.output).toHaveText("fine");
  await expect(notice).toHaveCount(0);
  await page.goBack();
  await expect(notice).toContainText("never ended");
  await playground.button("Run").click();
  await playground.reaches("running");
  await expect(notice).toHaveCount(0);
  await playground.button("Stop").click();
  expect(await page.evaluate(() => ({ ...sessionStorage }))).toEqual(duringRun);

  // This one is reloaded before its first line, since its compiler is held up.
  const compiler = /scala-compiler/;
  await page.route(compiler, () => {});
  await playground.open(`println("early")`, "scala");
  await playground.reaches("running");
  await page.unroute(compiler);
  await page.reload();
  await expect(playground.output).toHaveText("early");
});
