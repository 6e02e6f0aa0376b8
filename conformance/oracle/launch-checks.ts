/** Checks of the way out to real Spark: `run --master` through the built CLI, and the exported project. */
import { unzipSync } from "fflate";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { exportedProject } from "../../src/app/export/exported-project";
import { PROJECT_NAME, projectZip } from "../../src/project/spark-project";
import { runToEnd, start } from "../../src/spark/launcher/child";
import { findSpark, type Spark } from "../../src/spark/launcher/spark";
import { submitCommand } from "../../src/spark/launcher/submit";
import { SPARK_VERSION } from "../../src/spark/launcher/versions";
import { decodeTraceFile } from "../../src/trace/trace-file";
import { differences } from "../comparison";
import { writeFolder } from "../folder";
import { toOutcome, type Outcome } from "../recording";
import type { Check, Findings } from "./checks";
import { ProgramError } from "./harness";
import { LOOPBACK } from "./settings";
import { SMALL_JVM, withCluster } from "./standalone-cluster";

const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
const CLI = [process.execPath, path.join(CHECKOUT, "dist/cli/shuffleboard.js")];
const PROGRAMS = path.join(CHECKOUT, "conformance/launch");
const TIME_LIMIT_MS = 600_000;

const conf = (settings: Record<string, string | number>): string[] =>
  Object.entries(settings).flatMap(([key, value]) => [
    "--conf",
    `spark.${key}=${value}`,
  ]);
const SMALL_DRIVER = conf({
  "driver.extraJavaOptions": SMALL_JVM.join(" "),
  "ui.enabled": "false",
});

/** A working folder that holds the programs, and a Spark whose processes start in it. */
type Place = Spark & { cwd: string };

const CHECKS: Record<string, (place: Place) => Promise<Findings>> = {
  async standalone(place) {
    writeFolder(place.cwd, generatedInput());
    const options = [
      ...["count-and-join.scala", "--parallelism", "3"],
      ...["--file", "hdfs:///data/text=my text", "--file", "kinds.csv=k.csv"],
    ];
    const ours = await outcomeOf(place, options);
    const outcome = await withCluster(place, 2, place.cwd, (master) =>
      outcomeOf(place, [
        ...[...options, "--master", master, "--trace", "trace.json"],
        ...SMALL_DRIVER,
        ...conf({
          "executor.memory": "512m",
          "executor.extraJavaOptions": SMALL_JVM.join(" "),
          // Both executors get tasks, however slowly they start.
          "cores.max": 2,
          "scheduler.minRegisteredResourcesRatio": 1,
          "scheduler.maxRegisteredResourcesWaitingTime": "300s",
        }),
      ]),
    );
    const { trace } = decodeTraceFile(read(place, "trace.json"));
    const executors = new Set(trace?.tasks.map(({ executor }) => executor));
    const faults = [
      ...differences(outcome, ours),
      ...expected("executors that ran tasks", executors.size, 2),
      ...expected("jobs", outcome.jobs.length, 3),
    ];
    return { outcome, faults };
  },

  async export(place) {
    const text = "to be or\nnot to be 生存\n";
    fs.writeFileSync(path.join(place.cwd, "words"), text);
    const file = "hdfs:///README.md=words";
    const ours = await succeeding(
      [...CLI, "run", "transcript.scala", "--file", file],
      place,
    );
    const project = await exportedProject(read(place, "transcript.scala"), 2, [
      { name: "README.md", content: new Blob([text]) },
    ]);
    writeFolder(place.cwd, unzipSync(projectZip(project)));
    const cwd = path.join(place.cwd, PROJECT_NAME);
    const versions = place.version === SPARK_VERSION ? [] : versionsOf(place);
    const quick = { JDK_JAVA_OPTIONS: SMALL_JVM.join(" ") };
    await succeeding(["mvn", "--batch-mode", "package", ...versions], {
      ...place,
      cwd,
      env: { ...place.env, ...quick },
    });
    const submit = await submitCommand(place, [
      ...["--master", "local[2]", ...SMALL_DRIVER],
      `../target/${PROJECT_NAME}.jar`,
    ]);
    const printed = await succeeding(submit, {
      ...place,
      cwd: path.join(cwd, "data"),
    });
    return { faults: expected("output", printed, ours) };
  },

  async failure(place) {
    const motto = `it's "$HOME"; \`a b\` = 水`;
    const { status, stdout, stderr } = await runToEnd(
      [
        ...[...CLI, "run", "own-master.scala", "--master", "local[2]"],
        ...["--report", "report.json", ...SMALL_DRIVER, ...conf({ motto })],
      ],
      place,
    );
    const { jobs } = JSON.parse(read(place, "report.json")) as Outcome;
    const faults = [
      ...expected("status", status, 1),
      ...expected("output", stdout, `local[2]\n${motto}\n6.0\n`),
      ...expected("actions", `${jobs.map((job) => job.action)}`, "sum,collect"),
      ...expected("stack traces", stderr.includes("\tat "), false),
      ...expected("note", stderr, /^own-master.scala:8:62: note: --master/m),
      ...expected(
        "message",
        stderr,
        /^own-master.scala:14:7: SparkException: Job aborted.*by zero$/m,
      ),
    ];
    return { faults };
  },

  async "compile-error"(place) {
    const source = `val a = 1\nobject B {\n  val c: Int = "d"\n}\n    println(e)\n`;
    fs.writeFileSync(path.join(place.cwd, "wrong.scala"), source);
    const { status, stderr } = await runToEnd(
      [...CLI, "run", "wrong.scala", "--master", "local"],
      place,
    );
    const faults = [
      ...expected("status", status, 1),
      ...expected("message", stderr, /^wrong.scala:3:16: .* type mismatch/m),
      ...expected("message", stderr, /^wrong.scala:5:13: .* not found: value/m),
    ];
    return { faults };
  },

  async interrupt(place) {
    const source = `sc.parallelize(Seq(1)).count()
println(java.lang.management.ManagementFactory.getRuntimeMXBean.getName)
sc.parallelize(Seq(1)).foreach(_ => Thread.sleep(Long.MaxValue))`;
    fs.writeFileSync(path.join(place.cwd, "endless.scala"), source);
    const cli = start(
      [...CLI, "run", "endless.scala", "--master", "local", ...SMALL_DRIVER],
      place,
    );
    let driver = NaN;
    cli.process.stderr.resume();
    cli.process.stdout.once("data", (name) => {
      driver = parseInt(String(name));
      cli.process.kill("SIGINT");
    });
    const faults = [
      ...expected("status", await cli.ended, 130),
      ...expected("the driver", stateOf(driver), "ESRCH"),
    ];
    return { faults };
  },
};

export const LAUNCH_CHECKS: Check[] = Object.entries(CHECKS).map(
  ([name, check]) => ({
    name: `launch-${name}`,
    async run() {
      await built();
      // The one place where the oracle heeds SPARK_HOME, so that another Spark can be tried.
      const spark = await findSpark({ ...process.env, ...LOOPBACK });
      const cwd = fs.mkdtempSync(path.join(tmpdir(), "launch check-"));
      fs.cpSync(PROGRAMS, cwd, { recursive: true });
      const signal = AbortSignal.timeout(TIME_LIMIT_MS);
      try {
        return await check({ ...spark, cwd, signal });
      } catch (error) {
        throw signal.aborted ? new ProgramError("did not end") : error;
      } finally {
        fs.rmSync(cwd, { recursive: true });
      }
    },
  }),
);

let build: Promise<string> | undefined;
const built = (): Promise<string> =>
  (build ??= succeeding([process.execPath, "scripts/build.js", "--if-stale"], {
    cwd: CHECKOUT,
  }));

/** Two files of 1,500 lines each, in which some words are far more common than others, and a table of words. */
function generatedInput(): Record<string, Uint8Array> {
  const range = <T>(length: number, item: (index: number) => T): T[] =>
    Array.from({ length }, (_, index) => item(index));
  const word = (n: number): string =>
    `${"wW词"[n % 3]}${Math.floor(((n * 7919) % 1009) ** 2 / 5000)}`;
  const text = (first: number): string[] =>
    range(1500, (line) =>
      range(1 + (line % 9), (at) => word(first + line * 11 + at)).join(" "),
    );
  const file = (lines: string[]) => Buffer.from(`${lines.join("\n")}\n`);
  return {
    "my text/a.txt": file(text(0)),
    "my text/b.txt": file(text(50_000)),
    "k.csv": file(range(60, (n) => `w${n * 4},kind ${n % 5}`)),
  };
}

async function outcomeOf(place: Place, options: string[]): Promise<Outcome> {
  const stdout = await succeeding(
    [...CLI, "run", ...options, "--report", "report.json"],
    place,
  );
  const { jobs } = JSON.parse(read(place, "report.json")) as Outcome;
  return toOutcome({ stdout, jobs }, place.cwd);
}

/** What a command prints. */
async function succeeding(
  ...[command, options]: Parameters<typeof runToEnd>
): Promise<string> {
  const { status, stdout, stderr } = await runToEnd(command, options);
  if (status === 0) return stdout;
  const said = (stdout + stderr).slice(-3000);
  throw new ProgramError(`${command[0]} ended with ${status}:\n${said}`);
}

/** Maven's options for another Spark, as the project's README gives them. */
function versionsOf({ version, jars, env }: Spark): string[] {
  const scala = /(?<=^scala-library-).+(?=\.jar$)/m.exec(jars.join("\n"));
  return [
    `-Dspark.version=${version}`,
    `-Dscala.version=${scala}`,
    `-Dscala.binary.version=${env.SPARK_SCALA_VERSION}`,
  ];
}

function stateOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
    return "running";
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}

const read = ({ cwd }: Place, name: string): string =>
  fs.readFileSync(path.join(cwd, name), "utf8");

function expected(subject: string, actual: unknown, wanted: unknown): string[] {
  const holds =
    wanted instanceof RegExp ? wanted.test(`${actual}`) : actual === wanted;
  return holds
    ? []
    : [`${subject}\n  expected: ${wanted}\n  actual:   ${actual}`];
}
