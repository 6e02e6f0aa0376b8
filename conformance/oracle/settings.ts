/** The Spark settings under which a program behaves the same on every run and machine. */
import { DEFAULT_PARALLELISM, parallelismOf } from "../recording";

/** A literal local master, as given to `setMaster`, `master` or `new SparkContext`. */
const OWN_MASTER = /(?:[mM]aster|SparkContext)\W+"local(?:\[(\d+|\*)[^"]*)?"/;

export const JVM_OPTIONS: string[] = [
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
