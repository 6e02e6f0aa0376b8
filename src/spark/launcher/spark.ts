/** Finds real Apache Spark, and starts JVMs that have it on their class path. */
import * as fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { cachedFolder, fingerprint } from "./cache";
import { runToEnd, SetupError } from "./child";
import { fetchPinnedSpark } from "./fetch";
import { findJava, isBefore } from "./java";
import { SPARK_VERSION } from "./versions";

/** The build copies this folder to beside the CLI. */
export const JVM_FOLDER = fileURLToPath(new URL("jvm", import.meta.url));

/** For a JVM that ends before the optimising compiler would pay. */
export const SHORT_LIVED = "-XX:TieredStopAtLevel=1";
export const COMPILER_OPTIONS = [SHORT_LIVED, "-Xss8m"];

export interface Spark {
  home: string;
  version: string;
  /** The names of its jars. */
  jars: string[];
  java: string;
  /** What Spark's own scripts would give its JVMs. */
  env: NodeJS.ProcessEnv;
  /** Ends whatever is started for it. */
  signal?: AbortSignal;
}

/** The user's own Spark if `SPARK_HOME` is set, or else the pinned one. */
export async function findSpark(
  env: NodeJS.ProcessEnv,
  signal?: AbortSignal,
): Promise<Spark> {
  if (process.platform === "win32")
    throw new SetupError("On Windows, run real Spark from inside WSL.");
  if (!env.SPARK_HOME) return pinnedSpark(env, signal);
  const found = inspect(path.resolve(env.SPARK_HOME), withUtf8(env));
  const spark = { ...found, env: await withSparkEnv(found, signal), signal };
  return { ...spark, java: await findJava(spark.version, spark) };
}

export async function pinnedSpark(
  env: NodeJS.ProcessEnv = process.env,
  signal?: AbortSignal,
): Promise<Spark> {
  const java = await findJava(SPARK_VERSION, { env, signal });
  const pom = path.join(JVM_FOLDER, "pom.xml");
  const home = await fetchPinnedSpark(pom, { env, signal });
  return { ...inspect(home, withUtf8(env)), java, signal };
}

function inspect(home: string, env: NodeJS.ProcessEnv): Omit<Spark, "java"> {
  const folder = path.join(home, "jars");
  const jars = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
  const [, scala, version] =
    /^spark-core_(2\.\d+)-(.+)\.jar$/m.exec(jars.join("\n")) ?? [];
  if (!version)
    throw new SetupError(
      `SPARK_HOME is ${home}, which is not a Spark: it has no jars/spark-core_*.jar. Correct it, or unset it to use Spark ${SPARK_VERSION}.`,
    );
  if (isBefore(version, 3, 3))
    throw new SetupError(
      `SPARK_HOME is Spark ${version}, and 3.3 or later is needed. Export the program from the page to build it for an older one.`,
    );
  const own = { SPARK_HOME: home, SPARK_SCALA_VERSION: scala };
  return { home, version, jars, env: { ...env, ...own } };
}

/** In the C locale a JVM mangles every argument and file name that is not ASCII. */
function withUtf8(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "C";
  return ["C", "POSIX"].includes(locale) && process.platform === "linux"
    ? { ...env, LC_ALL: "C.UTF-8" }
    : env;
}

/** Adds what the installation's `spark-env.sh` sets. */
async function withSparkEnv(
  { home, env }: Omit<Spark, "java">,
  signal?: AbortSignal,
): Promise<NodeJS.ProcessEnv> {
  const folder = env.SPARK_CONF_DIR || path.join(home, "conf");
  const file = path.resolve(folder, "spark-env.sh");
  if (!fs.existsSync(file)) return env;
  const script = 'set -a; . "$0" >&2; "$1" -p "JSON.stringify(process.env)"';
  const { stdout, stderr } = await runToEnd(
    ["bash", "-c", script, file, process.execPath],
    { env: { ...env, SPARK_CONF_DIR: folder }, signal },
  );
  if (!stdout) throw new SetupError(`${file} failed:\n${stderr}`.trimEnd());
  return JSON.parse(stdout) as NodeJS.ProcessEnv;
}

/** The start of a command line for a JVM. `classPath` is searched before Spark's jars. */
export function javaWith(spark: Spark, classPath: string[] = []): string[] {
  const entries = [
    ...classPath,
    path.join(spark.home, "jars", "*"),
    // A Spark that was built without Hadoop finds it here.
    spark.env.SPARK_DIST_CLASSPATH,
  ];
  return [spark.java, "-cp", entries.filter(Boolean).join(path.delimiter)];
}

/** Compiles the Scala files of some folders, once for each content. Returns the folder of classes. */
export function compileAgainstSpark(
  spark: Spark,
  folders: string[],
): Promise<string> {
  const sources = folders.flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((file) => file.endsWith(".scala"))
      .map((file) => path.join(folder, file)),
  );
  const name = `classes-${fingerprint(sources, spark.jars)}`;
  return cachedFolder(name, async (folder) => {
    const { status, stdout, stderr } = await runToEnd(
      [
        ...javaWith(spark),
        ...COMPILER_OPTIONS,
        ...["scala.tools.nsc.Main", "-usejavacp", "-d", folder, ...sources],
      ],
      spark,
    );
    if (status !== 0)
      throw new SetupError(
        `The launcher does not compile with Spark ${spark.version} in ${spark.home}:\n${stdout}${stderr}`.trimEnd(),
      );
  });
}
