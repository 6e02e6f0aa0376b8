/**
 * Records the event logs that the tests read, on the Spark at SPARK_HOME, and scrubs them.
 * With `--repack`, that Spark's writers also write the tour again in each of their forms.
 */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { LOGS_FOLDER, PROGRAMS_FOLDER } from "./recordings";
import { scrub } from "./scrub";

const COMMON = {
  "spark.ui.enabled": false,
  "spark.driver.host": "127.0.0.1",
  "spark.driver.bindAddress": "127.0.0.1",
  "spark.master.rest.enabled": false,
  "spark.eventLog.enabled": true,
  "spark.eventLog.compress": false,
  "spark.eventLog.rolling.enabled": false,
};

const PROGRAMS = {
  "Tour.scala": {
    "spark.master": "local[2]",
    "spark.eventLog.logBlockUpdates.enabled": true,
  },
  "Trouble.scala": {
    "spark.master": "local-cluster[2,1,1024]",
    "spark.scheduler.minRegisteredResourcesRatio": 1,
    "spark.cores.max": 2,
    "spark.task.maxFailures": 2,
    "spark.shuffle.io.maxRetries": 0,
    "spark.locality.wait": 0,
  },
  "queries.py": {
    "spark.master": "local[2]",
    "spark.sql.shuffle.partitions": 4,
  },
};

const home = process.env.SPARK_HOME;
if (!home) throw new Error("Set SPARK_HOME to the Spark to record.");
const jars = path.join(home, "jars");
const [, scala, release] = /spark-core_([\d.]+)-(\d+\.\d+)/.exec(
  fs.readdirSync(jars).join(),
)!;
const work = fs.mkdtempSync(path.join(tmpdir(), "event-logs-"));

function execute(command: string, args: string[]): void {
  const { status, stderr } = spawnSync(command, args, {
    cwd: work,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: {
      ...process.env,
      SPARK_LOCAL_IP: "127.0.0.1",
      SPARK_LOCAL_HOSTNAME: "localhost",
      SPARK_SCALA_VERSION: scala,
    },
  });
  if (status !== 0) throw new Error(`${command} failed:\n${stderr}`);
}

function submit(settings: object, args: string[]): void {
  const options = Object.entries({ ...COMMON, ...settings }).flatMap(
    ([key, value]) => ["--conf", `${key}=${value}`],
  );
  execute(path.join(home!, "bin", "spark-submit"), [...options, ...args]);
}

/** What `spark-submit` takes to run a program. */
function prepare(file: string): string[] {
  const source = path.join(PROGRAMS_FOLDER, file);
  if (file.endsWith(".py")) return [source];
  const main = path.parse(file).name;
  const compiler = ["-cp", `${jars}/*`, "scala.tools.nsc.Main", "-usejavacp"];
  execute("java", [...compiler, "-d", `${main}.jar`, source]);
  return ["--class", main, `${main}.jar`];
}

function record(file: string, settings: object): string {
  const folder = fs.mkdtempSync(path.join(work, "log-"));
  submit({ ...settings, "spark.eventLog.dir": folder }, prepare(file));
  const name = fs.readdirSync(folder).find((each) => !each.startsWith("."))!;
  const log = fs.readFileSync(path.join(folder, name), "utf8");
  return `${log.trimEnd().split("\n").map(scrub).join("\n")}\n`;
}

function repack(log: string): void {
  const [source, folder] = ["tour", "forms"].map((name) =>
    path.join(work, name),
  );
  fs.writeFileSync(source, log);
  fs.mkdirSync(folder);
  submit({ "spark.eventLog.enabled": false }, [
    ...prepare("repack.py"),
    source,
    folder,
    "tour",
  ]);
  const kept = path.join(LOGS_FOLDER, "forms");
  fs.rmSync(kept, { recursive: true, force: true });
  fs.cpSync(folder, kept, {
    recursive: true,
    filter: (file) => !file.endsWith(".crc"),
  });
}

try {
  const named = process.argv.slice(2).filter((arg) => arg !== "--repack");
  fs.mkdirSync(LOGS_FOLDER, { recursive: true });
  for (const [file, settings] of Object.entries(PROGRAMS)) {
    const name = path.parse(file).name.toLowerCase();
    if (named.length > 0 && !named.includes(name)) continue;
    const log = record(file, settings);
    const target = path.join(LOGS_FOLDER, `${name}-${release}.gz`);
    fs.writeFileSync(target, gzipSync(log, { level: 9 }));
    console.log(`Recorded ${path.relative(".", target)}`);
    if (name === "tour" && process.argv.includes("--repack")) repack(log);
  }
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
