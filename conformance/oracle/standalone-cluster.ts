/** A real standalone master and its workers, on loopback and on ports that were free. */
import path from "node:path";
import { createInterface } from "node:readline";
import { start, type Child } from "../../src/spark/launcher/child";
import {
  javaWith,
  SHORT_LIVED,
  type Spark,
} from "../../src/spark/launcher/spark";
import { ProgramError } from "./harness";
import { LOOPBACK, OPENS } from "./settings";

export const SMALL_JVM = [SHORT_LIVED, "-XX:+UseSerialGC"];
const PORTS = ["--host", "127.0.0.1", "--port", "0", "--webui-port", "0"];

/** Each worker has one core. `use` gets the master's URL, and the cluster ends when it does. */
export async function withCluster<T>(
  spark: Spark,
  workers: number,
  folder: string,
  use: (master: string) => Promise<T>,
): Promise<T> {
  const daemons: Child[] = [];
  const done = new AbortController();
  const daemon = (name: string, args: string[], ready: RegExp) => {
    const child = start(
      [
        ...[...javaWith(spark), ...OPENS, ...SMALL_JVM, "-Xmx256m"],
        "-Dspark.master.rest.enabled=false",
        `-Djava.io.tmpdir=${folder}`,
        ...[`org.apache.spark.deploy.${name}`, ...PORTS, ...args],
      ],
      {
        env: { ...spark.env, ...LOOPBACK },
        signal: AbortSignal.any([done.signal, spark.signal ?? []].flat()),
      },
    );
    daemons.push(child);
    return logged(child, ready);
  };
  try {
    const master = await daemon(
      "master.Master",
      [],
      /(?<=Starting Spark master at )\S+/,
    );
    await Promise.all(
      Array.from({ length: workers }, (_, index) =>
        daemon(
          "worker.Worker",
          [
            ...["--cores", "1", "--memory", "512m"],
            ...["--work-dir", path.join(folder, `worker-${index}`), master],
          ],
          /Successfully registered with master/,
        ),
      ),
    );
    return await use(master);
  } finally {
    // A worker ends its executors as it goes.
    done.abort();
    await Promise.all(daemons.map(({ ended }) => ended));
  }
}

/** The first match in a daemon's log. */
function logged({ process, ended }: Child, pattern: RegExp): Promise<string> {
  const lines: string[] = [];
  process.stdout.resume();
  return new Promise((resolve, reject) => {
    createInterface({ input: process.stderr }).on("line", (line) => {
      lines.push(line);
      const [match] = pattern.exec(line) ?? [];
      if (match) resolve(match);
    });
    void ended.then((status) =>
      reject(
        new ProgramError(
          `a daemon ended with ${status}:\n${lines.slice(-20).join("\n")}`,
        ),
      ),
    );
  });
}
