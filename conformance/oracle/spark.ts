/** Fetches real Apache Spark and starts JVMs that have it on their class path. */
import {
  spawn,
  spawnSync,
  type ChildProcessWithoutNullStreams,
} from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { SPARK_VERSION } from "../recording";

/** The Scala release that this Spark release is built with. */
const SCALA_VERSION = "2.13.17";
const OLDEST_JAVA = 17;
const POM = fileURLToPath(new URL("pom.xml", import.meta.url));

/** Spark reaches into these JDK packages; spark-submit opens them too. */
const OPENED_PACKAGES = [
  "java.io",
  "java.lang",
  "java.lang.invoke",
  "java.lang.reflect",
  "java.net",
  "java.nio",
  "java.util",
  "java.util.concurrent",
  "java.util.concurrent.atomic",
  "jdk.internal.ref",
  "sun.nio.ch",
  "sun.nio.cs",
  "sun.security.action",
  "sun.util.calendar",
];

/** The machine lacks something that Spark needs. The message says what to do. */
export class SetupError extends Error {}

export interface Launch {
  mainClass: string;
  args: string[];
  /** Folders of classes, searched before Spark's jars. */
  classPath: string[];
  jvmOptions: string[];
  cwd: string;
}

/** Starts a JVM whose standard streams are pipes. Spark in it binds to loopback. */
export function launchSpark(launch: Launch): ChildProcessWithoutNullStreams {
  const classPath = [...launch.classPath, sparkJars()].join(path.delimiter);
  const args = [
    ...OPENED_PACKAGES.map(
      (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
    ),
    "-Dfile.encoding=UTF-8",
    "-Dspark.ui.enabled=false",
    "-Dspark.driver.host=localhost",
    "-Dspark.driver.bindAddress=127.0.0.1",
    ...launch.jvmOptions,
    ...["-cp", classPath, launch.mainClass, ...launch.args],
  ];
  return spawn(javaCommand(), args, {
    cwd: launch.cwd,
    env: {
      ...process.env,
      SPARK_LOCAL_IP: "127.0.0.1",
      SPARK_LOCAL_HOSTNAME: "localhost",
    },
  });
}

/** Compiles Scala files against Spark, once for each content. Returns the folder of classes. */
export function compileAgainstSpark(sources: string[]): string {
  const jars = sparkJars();
  return cachedFolder(`classes-${fingerprint(sources)}`, (folder) => {
    const compiler = ["-cp", jars, "scala.tools.nsc.Main", "-usejavacp"];
    runToEnd(javaCommand(), [
      ...compiler,
      "-deprecation",
      "-d",
      folder,
      ...sources,
    ]);
  });
}

/** A class path entry for Spark and the Scala compiler, fetched on first use. */
function sparkJars(): string {
  requireJava();
  const jars = cachedFolder(`jars-${fingerprint([POM])}`, (folder) => {
    if (spawnSync("mvn", ["--version"]).status !== 0) {
      throw new SetupError(
        `Fetching Spark ${SPARK_VERSION} needs Maven, and "mvn" does not run. Install Maven and put it on the PATH.`,
      );
    }
    console.error(
      `Fetching Spark ${SPARK_VERSION} into ${cacheRoot()} (once).`,
    );
    runToEnd("mvn", [
      ...["--batch-mode", "--quiet", "--strict-checksums", "--file", POM],
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
      `-Dspark.version=${SPARK_VERSION}`,
      `-Dscala.version=${SCALA_VERSION}`,
      `-DoutputDirectory=${folder}`,
      "-DincludeScope=runtime",
    ]);
  });
  return path.join(jars, "*");
}

function javaCommand(): string {
  const home = process.env.JAVA_HOME;
  return home ? path.join(home, "bin", "java") : "java";
}

function requireJava(): void {
  const { stderr } = spawnSync(javaCommand(), ["-version"], {
    encoding: "utf8",
  });
  const version = /version "((\d+)[^"]*)"/.exec(stderr ?? "");
  if (version && Number(version[2]) >= OLDEST_JAVA) return;
  const found = version ? `is version ${version[1]}` : "does not run";
  throw new SetupError(
    `Spark ${SPARK_VERSION} needs Java ${OLDEST_JAVA}, and "${javaCommand()}" ${found}. Install it, then put it on the PATH or set JAVA_HOME.`,
  );
}

function cacheRoot(): string {
  const caches = process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache");
  return path.resolve(
    caches,
    "shuffleboard",
    `spark-${SPARK_VERSION}-scala-${SCALA_VERSION}`,
  );
}

/** Fills a draft and renames it, so that an interrupted run leaves no half-filled folder. */
function cachedFolder(name: string, fill: (folder: string) => void): string {
  const folder = path.join(cacheRoot(), name);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(cacheRoot(), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    fill(draft);
    // Another run may have finished the same work meanwhile.
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

function fingerprint(files: string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(fs.readFileSync(file));
  return hash.digest("hex").slice(0, 12);
}

function runToEnd(command: string, args: string[]): void {
  const { status, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
  });
  if (status !== 0) {
    throw new SetupError(
      `"${command}" failed while setting up Spark:\n${stdout}${stderr}`,
    );
  }
}
