/** The Spark settings under which a program behaves the same on every run and machine. */
import { DEFAULT_PARALLELISM, parallelismOf } from "../recording";

/** A literal local master, as given to `setMaster`, `master` or `new SparkContext`. */
const OWN_MASTER = /(?:[mM]aster|SparkContext)\W+"local(?:\[(\d+|\*)[^"]*)?"/;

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

export const OPENS = OPENED_PACKAGES.map(
  (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
);

export const LOOPBACK = {
  SPARK_LOCAL_IP: "127.0.0.1",
  SPARK_LOCAL_HOSTNAME: "localhost",
};

export const JVM_OPTIONS: string[] = [
  ...OPENS,
  "-Dfile.encoding=UTF-8",
  "-Dspark.ui.enabled=false",
  "-Dspark.driver.host=localhost",
  "-Dspark.driver.bindAddress=127.0.0.1",
  // Decides what `local[*]` means.
  `-XX:ActiveProcessorCount=${DEFAULT_PARALLELISM}`,
  // Enough that nothing spills, since a spill changes the order of results.
  "-Xmx3g",
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
  // Most code here runs only briefly, so the optimising compiler costs more than it saves.
  "-XX:TieredStopAtLevel=1",
  "-XX:ReservedCodeCacheSize=256m",
  "-XX:+UseParallelGC",
  // Each context starts `rm` several times as it stops. This way needs no helper process.
  ...(process.platform === "linux"
    ? ["-Djdk.lang.Process.launchMechanism=VFORK"]
    : []),
];

/** System properties, which every new `SparkConf` reads. A program's own settings win. */
export function sparkProperties(source: string): Record<string, string> {
  const threads = threadsOf(source);
  return {
    "spark.app.name": "oracle",
    "spark.master": `local[${threads}]`,
    // A task that claims every thread runs alone, and the default parallelism stays as it is.
    "spark.task.cpus": String(threads),
    // The driver then merges results, and hears of failures, in the order that tasks end.
    "spark.resultGetter.threads": "1",
    "spark.hadoop.fs.file.impl": "oracle.SortedFileSystem",
    // Several threads would list several input paths in any order.
    "spark.hadoop.mapreduce.input.fileinputformat.list-status.num-threads": "1",
    "spark.extraListeners": "oracle.JobRecorder",
    // A full queue drops events silently.
    "spark.scheduler.listenerbus.eventqueue.capacity": "1000000",
  };
}

function threadsOf(source: string): number {
  const master = OWN_MASTER.exec(source);
  if (!master) return parallelismOf(source);
  const threads = master[1] ?? "1";
  return threads === "*" ? DEFAULT_PARALLELISM : Number(threads);
}
