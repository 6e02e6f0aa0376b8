// `run --master` with stand-ins for Java, Maven and pip. The oracle tries the real ones.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { CLI } from "../scripts/serve-built.js";
import { expect, test as base } from "./playground";

const node = (script) => `#!${process.execPath}
const fs = process.getBuiltinModule("fs");
const args = process.argv.slice(2);
${script}`;

/** Plays each JVM that a run starts. `driver` is the script of the last. */
const java = (driver = "", version = "17.0.1") =>
  node(`
const tell = (message) => console.error("\\x1eshuffleboard " + JSON.stringify(message));
const runs = (name) => args.some((arg) => arg.endsWith(name));
if (runs("-version")) console.error('openjdk version "${version}"');
else if (runs("ProgramCompiler")) tell({ type: "compiled", errors: [] });
else if (runs("launcher.Main"))
  process.stdout.write("\\0\\n" + [process.argv[1], "-cp", ...args.slice(args.indexOf("--master")), ""].join("\\0"));
else if (runs("Runner")) { ${driver} }`);

const SPARK = { "my spark/jars/spark-core_2.13-4.0.0.jar": "" };

const test = base.extend({
  /** Starts `run job.scala` where the PATH holds only `bin/` of `files`. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  launch: async ({}, provide, { outputDir }) => {
    await provide((args, files = {}, env = {}) => {
      const all = { "job.scala": "val a = 1\n  println(a)", ...files };
      for (const [name, content] of Object.entries(all)) {
        fs.mkdirSync(dirname(join(outputDir, name)), { recursive: true });
        fs.writeFileSync(join(outputDir, name), content, { mode: 0o755 });
      }
      const file = "job.ts" in files ? "job.ts" : "job.scala";
      const child = spawn(process.execPath, [CLI, "run", file, ...args], {
        cwd: outputDir,
        env: {
          PATH: join(outputDir, "bin"),
          XDG_CACHE_HOME: join(outputDir, "cache"),
          ...env,
        },
      });
      let stdout = "";
      child.stdout.on("data", (bytes) => (stdout += bytes));
      const ended = Promise.all([once(child, "close"), text(child.stderr)]);
      return Object.assign(
        ended.then(([[status], stderr]) => ({ status, stdout, stderr })),
        { child },
      );
    });
  },
});

const LOCAL = ["--master", "local[2]"];
const HOME = { SPARK_HOME: "my spark" };

const failure = (status, words) => ({
  status,
  stdout: "",
  stderr: expect.stringContaining(words),
});

async function listening() {
  const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, master: `spark://127.0.0.1:${server.address().port}` };
}

test("what cannot go with --master is refused by name", async ({ launch }) => {
  for (const [args, words] of [
    [[...LOCAL, "--kill", "1@1"], "--kill does not go with --master"],
    [[...LOCAL, "--executors=3"], "--executors does not go with --master"],
    [["--master", "host:7077"], 'not "host:7077"'],
    [["--conf", "spark.a=b"], "needs --master"],
    [[...LOCAL, "--conf", "spark.a"], "KEY=VALUE"],
    [[...LOCAL, "--conf", "spark.master=yarn"], "not with --conf"],
  ])
    expect(await launch(args)).toEqual(failure(2, words));
  expect(await launch(LOCAL, { "job.ts": "" })).toEqual(
    failure(1, "job.ts: --master needs a Scala program"),
  );
});

test("what the machine lacks is named", async ({ launch }) => {
  for (const [files, env, words] of [
    [{ "job.scala": "\nval = 1" }, {}, "job.scala:2:5: SyntaxError"],
    [{}, {}, 'needs Java 17 to 21, and no "java" on the PATH runs'],
    [{}, { JAVA_HOME: "gone" }, "from JAVA_HOME, does not run"],
    [{ "bin/java": java("", "1.8.0_1") }, {}, "is version 1.8.0_1"],
    [{ "bin/java": java() }, {}, "needs Maven or pip"],
    [{}, { SPARK_HOME: "bin" }, "which is not a Spark"],
  ])
    expect(await launch(LOCAL, files, env)).toEqual(failure(1, words));
  expect(await launch(["--master", "yarn"], SPARK, HOME)).toEqual(
    failure(1, "no support for yarn"),
  );
});

test("Spark is fetched once, with progress, and a failed fetch leaves nothing", async ({
  launch,
}, { outputDir }) => {
  const maven = (script) => ({
    "bin/java": java('console.log("ran")'),
    "bin/mvn": node(`if (args[0] !== "--version") { ${script} }`),
  });
  const broken = 'console.log("[ERROR] No mirror"); process.exitCode = 1';
  expect(await launch(LOCAL, maven(broken))).toEqual(
    failure(1, "Maven could not fetch Spark: No mirror"),
  );
  expect(fs.readdirSync(join(outputDir, "cache/shuffleboard"))).toEqual([]);

  const working = `console.log("[INFO] Downloaded from x: a.jar (25 MB at 9 MB/s)");
    const jars = args.find((arg) => arg.startsWith("-DoutputDirectory")).split("=")[1];
    fs.mkdirSync(jars);
    fs.writeFileSync(jars + "/spark-core_2.13-4.1.1.jar", "");`;
  expect(await launch(LOCAL, maven(working))).toEqual({
    status: 0,
    stdout: "ran\n",
    stderr: expect.stringMatching(/^Fetching Spark.*\n {2}25 MB of about/),
  });
  expect(await launch(LOCAL, maven(broken))).toMatchObject({ stderr: "" });
});

test("without Maven, pip fetches Spark", async ({ launch }) => {
  const pip = node(`if (args.includes("pyspark==4.1.1")) {
    console.log("Downloading");
    const jars = args[args.indexOf("--target") + 1] + "/pyspark/jars";
    fs.mkdirSync(jars, { recursive: true });
    fs.writeFileSync(jars + "/spark-core_2.13-4.1.1.jar", "");
  }`);
  expect(
    await launch(LOCAL, { "bin/java": java(), "bin/python3": pip }),
  ).toEqual(failure(0, "Downloading"));
});

test("settings arrive as they were typed, and an exception has its line", async ({
  launch,
}) => {
  const setting = `spark.a=$(b) "c" 'd';\n水`;
  const driver = `console.log(args[args.indexOf("--conf") + 1], process.env.FROM_FILE);
    console.error("WARN Spark: careful");
    tell({ type: "threw", causes: [{ type: "a.Bad", message: "no", line: 2 }] });
    process.exitCode = 1;`;
  const files = {
    ...SPARK,
    "my spark/conf/spark-env.sh": "echo hello; FROM_FILE=yes",
    "bin/java": java(driver),
    "bin/bash": '#!/bin/bash\nexec /bin/bash "$@"',
  };
  expect(await launch([...LOCAL, "--conf", setting], files, HOME)).toEqual({
    status: 1,
    stdout: `${setting} yes\n`,
    stderr: "WARN Spark: careful\njob.scala:2:3: Bad: no\n",
  });
});

test("a master that is not there, or is no master, ends the run", async ({
  launch,
}) => {
  const { server, master } = await listening();
  const driver = `console.error("WARN Client: Failed to connect to master a:1"); process.stdin.resume();`;
  const files = { ...SPARK, "bin/java": java(driver) };
  expect(await launch(["--master", master], files, HOME)).toEqual(
    failure(1, "did not accept the application"),
  );
  await once(server.close(), "close");
  expect(await launch(["--master", master], files, HOME)).toEqual(
    failure(1, `${master} cannot be reached: nothing listens there`),
  );
});

test("Ctrl-C ends the driver", async ({ launch }) => {
  const driver = "console.log(process.pid); setInterval(() => {}, 1000);";
  const run = launch(LOCAL, { ...SPARK, "bin/java": java(driver) }, HOME);
  await once(run.child.stdout, "data");
  run.child.kill("SIGINT");
  const { status, stdout, stderr } = await run;
  expect([status, stderr]).toEqual([130, "job.scala: The run was stopped.\n"]);
  expect(() => process.kill(parseInt(stdout), 0)).toThrow("ESRCH");
});
