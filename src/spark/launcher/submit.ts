import { runToEnd, SetupError } from "./child";
import { javaWith, SHORT_LIVED, type Spark } from "./spark";

/**
 * The command that `bin/spark-submit` would run for these arguments. That script only asks Spark's
 * launcher class for it; so does this, with no shell, and also for a Spark that has only its jars.
 */
export async function submitCommand(
  spark: Spark,
  args: string[],
  jvmOptions: string[] = [],
): Promise<string[]> {
  const { status, stdout, stderr } = await runToEnd(
    [
      ...[...javaWith(spark), SHORT_LIVED, "-Dfile.encoding=UTF-8"],
      "org.apache.spark.launcher.Main",
      ...["org.apache.spark.deploy.SparkSubmit", ...args],
    ],
    spark,
  );
  if (status !== 0) {
    const reason = stderr.replace(
      /^Exception in thread \S+ \S+ |\n\tat .*/g,
      "",
    );
    throw new SetupError(`Spark refused its settings: ${reason.trim()}`);
  }
  const command = stdout.slice(stdout.indexOf("\0\n") + 2, -1).split("\0");
  // Before the user's own options, so that those win.
  return command.toSpliced(command.indexOf("-cp"), 0, ...jvmOptions);
}
