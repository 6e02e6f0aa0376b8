import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LOOPBACK, OPENS } from "../../conformance/oracle/settings";
import { runToEnd } from "../../src/spark/launcher/child";
import {
  compileAgainstSpark,
  javaWith,
  pinnedSpark,
} from "../../src/spark/launcher/spark";
import { median, type Timing } from "./timing";

/** A JVM repeats its job at least this often, and for at least this long. */
const [FEWEST_ROUNDS, SHORTEST_MS] = [6, 15_000];
const TIMES = "times:";

const application = (script: string): string => `
import java.lang.management.ManagementFactory.getRuntimeMXBean
import org.apache.spark.{SparkConf, SparkContext}
object Bench {
  def job(sc: SparkContext): Unit = {
${script}
  }
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("bench"))
    sc.setLogLevel("ERROR")
    var rounds = 0
    while (rounds < ${FEWEST_ROUNDS} || getRuntimeMXBean.getUptime < ${SHORTEST_MS}) {
      val start = System.nanoTime
      job(sc)
      println(s"${TIMES} \${(System.nanoTime - start) / 1e6} \${getRuntimeMXBean.getUptime}")
      sc.getPersistentRDDs.values.foreach(_.unpersist(true))
      rounds += 1
    }
    sc.stop()
  }
}`;

/**
 * Real Spark in a new JVM, compiled beforehand. Cold is the JVM's start to the first result, and
 * warm is the median job of the later half.
 */
export async function timeOnSpark(
  script: string,
  folder: string,
): Promise<{ cold: Timing; warm: Timing }> {
  const spark = await pinnedSpark();
  const sources = mkdtempSync(join(folder, "spark-"));
  writeFileSync(join(sources, "Bench.scala"), application(script));
  const { status, stdout, stderr } = await runToEnd(
    [
      ...javaWith(spark, [await compileAgainstSpark(spark, [sources])]),
      ...OPENS,
      "-Xmx4g",
      "-Dspark.ui.enabled=false",
      "-Dspark.driver.bindAddress=127.0.0.1",
      "Bench",
    ],
    { cwd: folder, env: { ...spark.env, ...LOOPBACK } },
  );
  if (status !== 0) throw new Error(`Spark failed:\n${stderr}`);
  const rounds = [
    ...stdout.matchAll(new RegExp(`([^]*?)\n${TIMES} (\\S+) (\\d+)\n`, "g")),
  ];
  const later = rounds.slice(Math.floor(rounds.length / 2));
  return {
    cold: { printed: rounds[0][1], ms: Number(rounds[0][3]) },
    warm: median(later.map(([, printed, ms]) => ({ printed, ms: Number(ms) }))),
  };
}
