import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { savedAs } from "../src/encoding/saved-as.fixture";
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

test("a rejected promise, or a task that always kills its executor, is a failure and not a hang", ({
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
    expect.stringMatching(
      /failed 4 times.*ExecutorLostFailure \(executor 1 exited.*status 3/,
    ),
  ]);
});

test("a run whose process is aborted ends with a message, after what it printed", ({
  cli,
}) => {
  const hungry = cli(
    ["run", "a.ts"],
    {
      "a.ts": `println("before");\nconst all = []; for (;;) all.push(Array(1e5).fill(0.5));`,
    },
    { NODE_OPTIONS: "--max-old-space-size=64" },
  );
  expect([hungry.status, hungry.stdout, hungry.stderr]).toEqual([
    1,
    "before\n",
    expect.stringMatching(
      /^a.ts:1:1: LimitExceededError: The program ran out of memory.*\n.*\n$/,
    ),
  ]);
  const killed = cli(["run", "b.ts"], {
    "b.ts": `process.kill(process.pid, "SIGKILL"); for (;;);`,
  });
  expect([killed.status, killed.stderr]).toEqual([
    1,
    expect.stringContaining("The run's process ended with SIGKILL."),
  ]);
});

test("a reduce task that always kills its executor aborts the job", ({
  cli,
}) => {
  const { status, stderr } = cli(["run", "a.ts"], {
    "a.ts": `sc.range(0, 4).repartition(1).foreach(() => process.exit(3));`,
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(
      "has failed the maximum allowable number of times: 4",
    ),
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
    [
      ["run", "a.ts", "--kill", "3@1"],
      'from 1 to 2 and a number of tasks, not "3@1"',
    ],
    [["run", "a.ts", "--memory", "lots"], "--memory takes a size"],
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
  expect([stdout, status]).toEqual(["val n: Int = 4\n", 0]);
});

test("--echo prints a TypeScript program's values too", ({ cli }) => {
  const { stdout } = cli(["run", "a.ts", "--echo"], {
    "a.ts": `const [low, high] = [1, 3], r = sc.range(low, high);\nr.collect()\nprintln("end");`,
  });
  expect(stdout).toBe(
    "low = 1\nhigh = 3\nr = MapPartitionsRDD[1] at range at a.ts:1\nres0 = [1, 2]\nend\n",
  );
});

test("--kill ends an executor's thread, and only its cached partitions are computed again", ({
  cli,
}) => {
  const { stdout, stderr, status } = cli(
    ["run", "a.ts", "--kill", "2@4", "--kill", "1@99"],
    {
      "a.ts": `const thread = () => process.getBuiltinModule("node:worker_threads").threadId;
      const r = sc.range(0, 4, 1, 4).map(thread).cache();
      const [before, after] = [r.collect(), r.collect()];
      println(before.map((id, i) => id === after[i]));`,
    },
  );
  expect([stdout, status]).toEqual(["[true, false, true, false]\n", 0]);
  expect(stderr).toContain(
    "--kill 1@99 never came due: the program has only 8 tasks",
  );
});

test("an executor that dies by itself is replaced, and its lost map output is made again", ({
  cli,
}) => {
  const { stdout, status } = cli(["run", "a.ts"], {
    "a.ts": `const mapped = sc.longAccumulator();
      const sums = sc.range(0, 8, 1, 4).map((n) => { mapped.add(1); return [n % 2, n]; }).reduceByKey((a, b) => a + b, 2);
      println(sums.map((pair) => (TaskContext.get().taskAttemptId() === 4 ? process.exit(1) : pair)).collect());
      println(mapped.value);`,
  });
  expect([stdout, status]).toEqual(["[(0,12), (1,16)]\n12\n", 0]);
});

test("--memory and --finish-order take effect, and a note names its line", ({
  cli,
}) => {
  const files = {
    "a.ts": `let lost = 0; const computed = sc.longAccumulator();
      const r = sc.parallelize("abcdef", 6).map((s) => { lost++; computed.add(1); return s; }).cache();
      r.count(); println(r.reduce((a, b) => a + b)); println(computed.value);`,
  };
  const plain = cli(["run", "a.ts"], files);
  expect(plain).toMatchObject({ status: 0, stdout: "abcdef\n6\n" });
  expect(plain.stderr).toMatch(
    /^a\.ts:2:\d+: note: Each task changes its own copy of lost/,
  );
  const [merged, computed] = cli(
    ["run", "a.ts", "--memory", "0", "--finish-order", "1"],
    files,
  ).stdout.split("\n");
  expect(merged).not.toBe("abcdef");
  expect([[...merged].sort().join(""), computed]).toEqual(["abcdef", "12"]);
});

test("saving writes a folder to disk, and a second run leaves it untouched", ({
  cli,
}, { outputDir }) => {
  const save = (text) =>
    cli(["run", "a.ts"], {
      "a.ts": `sc.parallelize(["${text}", "z"], 2).saveAsTextFile("out");`,
    });
  expect(save("first").status).toBe(0);
  expect(save("second")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /FileAlreadyExistsException: Output directory .*out already exists/,
    ),
  });
  expect(readdirSync(`${outputDir}/out`).sort()).toEqual([
    "_SUCCESS",
    "part-00000",
    "part-00001",
  ]);
  expect(readFileSync(`${outputDir}/out/part-00000`, "utf8")).toBe("first\n");

  const { stdout, stderr } = cli(
    ["run", "b.ts", "--file", "hdfs://name:9000/in=out"],
    {
      "b.ts": `sc.textFile("hdfs://name:9000/in/part-*").saveAsTextFile("hdfs:///copy"); println(sc.textFile("hdfs:///copy").collect());`,
    },
  );
  expect([stdout, stderr]).toEqual([
    "[first, z]\n",
    expect.stringContaining("hdfs:///copy is not on this disk"),
  ]);
});

test("programs and data are read in their own encodings, and standard error says which", ({
  cli,
}) => {
  const source = `// 表示\rconsole.log("合計", sc.textFile("in,b.gz,samples/links.txt").take(4));`;
  const files = {
    "集計 1.ts": savedAs(source, "shift_jis"),
    "a b.txt": savedAs("\ufeff茶\r\né", "utf-16le"),
    "b.gz": gzipSync(savedAs("“café”\r\n", "windows-1252")),
  };
  const run = ["run", "集計 1.ts", "--file", "in=a b.txt"];
  const guessed = cli(run, files);
  expect(guessed.stdout).toBe("合計 [茶, é, “café”, home news]\n");
  expect(guessed.stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(
      /^集計 1\.ts: note: read as Shift-JIS, which is a guess/,
    ),
    expect.stringMatching(
      /^b\.gz: note: read as Windows-1252, which is a guess/,
    ),
    "in: note: read as UTF-16 LE, as its byte-order mark says.",
  ]);

  const chosen = cli([
    ...run,
    "--encoding",
    "sjis",
    "--encoding",
    "b.gz=cp1251",
  ]);
  expect(chosen.stdout).toBe("合計 [茶, é, “cafй”, home news]\n");
  expect(chosen.stderr).not.toContain("guess");

  const clean = cli(["link", "a.ts"], { "a.ts": source.replace("\r", "\n") });
  expect(cli(["link", "集計 1.ts"]).stdout).toBe(clean.stdout);
});

test("a binary file, or a wrong --encoding, is refused with its cause", ({
  cli,
}) => {
  const files = {
    "a.ts": `sc.textFile("t.parquet").count();`,
    "b.ts": savedAs(`println("café");`, "windows-1252"),
    "t.parquet": "PAR1\x15\0",
  };
  for (const [args, status, cause] of [
    [
      ["a.ts"],
      1,
      "a.ts:1:4: IOException: Cannot read t.parquet: it seems to be a Parquet file",
    ],
    [["a.ts", "--encoding", "morse"], 2, 'not "morse"'],
    [["a.ts", "--encoding", "gone=gbk"], 2, "there is no file gone"],
    [["b.ts", "--encoding", "utf-8"], 2, "some of it is not UTF-8"],
  ])
    expect(cli(["run", ...args], files)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
});
