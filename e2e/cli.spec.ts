import { readFileSync } from "node:fs";
import { expect, test } from "./playground";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

test("run prints what Spark printed, and --report has Spark's stages", ({
  cli,
}, { outputDir }) => {
  const example = (extension) =>
    new URL(
      `../conformance/programs/first-example.${extension}`,
      import.meta.url,
    );
  const recording = readJson(example("json"));
  const run = cli(
    ["run", "a.ts", "--report", "report.json", "--executors", "3"],
    { "a.ts": readFileSync(example("ts")) },
  );

  expect(run).toMatchObject({
    status: 0,
    stdout: `${recording.stdout[0]}\n`,
    stderr: "",
  });
  for (const stage of recording.jobs[0].stages) delete stage.parents;
  expect(readJson(`${outputDir}/report.json`)).toEqual({
    version: 1,
    jobs: recording.jobs,
  });
});

test("tasks' prints come in partition order, however long each takes", ({
  cli,
}) => {
  const source = `println("first");
    sc.parallelize([0, 1, 2, 3], 4).foreach((n) => { for (const end = Date.now() + 90 - 30 * n; Date.now() < end; ); console.log(n); });
    println("last");`;
  expect(
    cli(["run", "a.js", "--executors", "4"], { "a.js": source }).stdout,
  ).toBe("first\n0\n1\n2\n3\nlast\n");
});

test("--file names a file, other paths are the disk's, and --parallelism sets the default", ({
  cli,
}) => {
  const source = `println([sc.textFile("hdfs:///data/w").count(), sc.textFile("w.txt").first(), sc.parallelize([]).getNumPartitions()]);`;
  const run = cli(
    ["run", "a.ts", "--file", "hdfs:///data/w=w.txt", "--parallelism", "5"],
    { "a.ts": source, "w.txt": "a\nb\n" },
  );
  expect(run.stdout).toBe("(2,a,5)\n");
});

test("a failure keeps the output so far, says where on standard error, and exits with 1", ({
  cli,
}) => {
  const run = cli(["run", "a.ts"], {
    "a.ts": `println("ok");\nsc.parallelize([7]).foreach((n) => n.a.b);`,
  });
  expect(run).toMatchObject({ status: 1, stdout: "ok\n" });
  expect(run.stderr).toMatch(
    /^a\.ts:2:\d+: SparkException: Job aborted.*\n {2}foreach failed in stage 0, partition 1 .* element 7/,
  );
});

test("a rejected promise, or an executor's death, is a failure and not a hang", ({
  cli,
}) => {
  const rejected = cli(["run", "a.ts"], {
    "a.ts": `async function main() {\n await 1; throw new Error("late"); }\nmain();`,
  });
  expect([rejected.status, rejected.stderr]).toEqual([
    1,
    "a.ts:2:17: Error: late\n",
  ]);
  const died = cli(["run", "b.ts"], {
    "b.ts": `sc.parallelize([1], 1).foreach(() => process.exit(3));`,
  });
  expect([died.status, died.stderr]).toEqual([
    1,
    expect.stringContaining("Executor 1 died"),
  ]);
});

test("wrong usage exits with 2, and names the fault", ({ cli }) => {
  for (const [args, fault] of [
    [["run"], "name the program"],
    [["run", "missing.ts"], "missing.ts: no such file"],
    [["run", "a.py"], "a.py is not"],
    [["run", "a.ts", "--executors", "9"], 'from 1 to 8, not "9"'],
    [["run", "a.ts", "--file", "x"], "NAME=PATH"],
    [["run", "a.ts", "--file", "x=gone.txt"], "gone.txt: no such file"],
    [["run", "a.ts", "--report", "no/such/r.json"], "cannot write"],
    [["run", "a.ts", "--frobnicate"], "--frobnicate"],
    [["serve", "--port", "http"], "--port"],
    [["dance"], '"dance"'],
  ]) {
    const run = cli(args, { "a.ts": `println("ran");` });
    expect(run, args.join(" ")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(fault),
    });
  }
});

test("serve refuses a port that is taken", ({ cli, server }) => {
  const run = cli(["serve", "--port", new URL(server.url).port]);
  expect([run.status, run.stderr]).toEqual([
    1,
    expect.stringContaining("in use"),
  ]);
});

test("a Scala program runs on threads, and --echo prints its values", ({
  cli,
}) => {
  const { stdout, status } = cli(["run", "a.scala", "--echo"], {
    "a.scala": "val n = sc.parallelize(1 to 4).map(_ / 2).reduce(_ + _)",
  });
  expect([stdout, status]).toEqual(["n: Int = 4\n", 0]);
});
