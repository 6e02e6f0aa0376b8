// Maven or pip does the fetching, so the user's mirrors, proxies and credentials hold.
import * as fs from "node:fs";
import path from "node:path";
import { cachedFolder, fingerprint } from "./cache";
import { runToEnd, SetupError, start, type ChildOptions } from "./child";
import { SCALA_VERSION, SPARK_VERSION } from "./versions";

const MEGABYTES = 310;
const MEGABYTES_A_LINE = 20;
const DOWNLOADED = /Downloaded from .*\(([\d.,]+) ([kM]?)B at /;

/** A Spark home that holds only `jars/`, fetched on first use. */
export function fetchPinnedSpark(
  pom: string,
  options: ChildOptions,
): Promise<string> {
  const runs = async (...command: string[]): Promise<boolean> =>
    (await runToEnd([...command, "--version"], options)).status === 0;
  const name = `spark-${SPARK_VERSION}-${fingerprint([pom], [SCALA_VERSION])}`;
  return cachedFolder(name, async (home) => {
    const announce = (tool: string): void =>
      console.error(
        `Fetching Spark ${SPARK_VERSION} with ${tool} into ${path.dirname(home)}. This happens once.`,
      );
    if (await runs("mvn")) {
      announce("Maven");
      await withMaven(pom, path.join(home, "jars"), options);
    } else if (await runs("python3", "-m", "pip")) {
      announce("pip");
      await withPip(home, options);
    } else {
      throw new SetupError(
        `Fetching Spark ${SPARK_VERSION} needs Maven or pip, and neither "mvn" nor "python3 -m pip" runs. Install one of them, or set SPARK_HOME to a Spark that you have unpacked.`,
      );
    }
  });
}

async function withMaven(
  pom: string,
  jars: string,
  options: ChildOptions,
): Promise<void> {
  let [megabytes, shown] = [0, 0];
  const onLine = (line: string): void => {
    const [, amount, unit] = DOWNLOADED.exec(line) ?? [];
    if (!amount) return;
    megabytes +=
      Number(amount.replace(",", ".")) / ({ M: 1, k: 1e3 }[unit] ?? 1e6);
    if (megabytes < shown + MEGABYTES_A_LINE) return;
    shown = Math.round(megabytes);
    console.error(`  ${shown} MB of about ${Math.max(shown, MEGABYTES)}`);
  };
  const { status, stdout, stderr } = await runToEnd(
    [
      ...["mvn", "--batch-mode", "--strict-checksums", "--file", pom],
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
      `-Dspark.version=${SPARK_VERSION}`,
      `-Dscala.version=${SCALA_VERSION}`,
      `-DoutputDirectory=${jars}`,
      "-DincludeScope=runtime",
    ],
    { ...options, onLine },
  );
  if (status === 0) return;
  const reason = /^.*\[.*ERROR.*?\] (.+)/m.exec(stdout)?.[1] ?? stderr.trim();
  throw new SetupError(
    `Maven could not fetch Spark: ${reason}\nCheck the network, and the mirror and proxy in ~/.m2/settings.xml, or set SPARK_HOME.`,
  );
}

/** The pyspark package holds a whole Spark. Only its jars are kept, so any Python will do. */
async function withPip(home: string, options: ChildOptions): Promise<void> {
  const target = path.join(home, "pip");
  const { process: pip, ended } = start(
    [
      ...["python3", "-m", "pip", "install", "--no-deps", "--no-compile"],
      ...["--no-input", "--no-cache-dir", "--ignore-requires-python"],
      ...["--target", target, `pyspark==${SPARK_VERSION}`],
    ],
    // It draws its progress bar only for a terminal, and what it has is a pipe.
    {
      ...options,
      env: {
        ...options.env,
        ...(process.stderr.isTTY && { FORCE_COLOR: "1" }),
      },
    },
  );
  for (const stream of [pip.stdout, pip.stderr])
    stream.on("data", (bytes) => process.stderr.write(bytes));
  const status = await ended;
  options.signal?.throwIfAborted();
  if (status !== 0)
    throw new SetupError(
      "pip could not fetch Spark. Check the network and pip's settings, or set SPARK_HOME.",
    );
  fs.renameSync(path.join(target, "pyspark", "jars"), path.join(home, "jars"));
  fs.rmSync(target, { recursive: true });
}
