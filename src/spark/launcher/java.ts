import path from "node:path";
import { runToEnd, SetupError, type ChildOptions } from "./child";

/** Whether a version such as `3.5.6` comes before a release. */
export function isBefore(version: string, major: number, minor = 0): boolean {
  const [own, ownMinor] = version.split(".").map(Number);
  return own < major || (own === major && ownMinor < minor);
}

/** The `java` that Spark's own scripts would use, if this Spark runs on it. */
export async function findJava(
  sparkVersion: string,
  options: ChildOptions & { env: NodeJS.ProcessEnv },
): Promise<string> {
  const home = options.env.JAVA_HOME;
  const java = home ? path.join(home, "bin", "java") : "java";
  const oldest = isBefore(sparkVersion, 4) ? 8 : 17;
  // Later ones lack the security manager, which Hadoop's login needed until then.
  const newest = isBefore(sparkVersion, 4, 2) ? 21 : Infinity;

  const { stderr } = await runToEnd([java, "-version"], options);
  const [, version, major] =
    /version "((?:1\.)?(\d+)[^"]*)"/.exec(stderr) ?? [];
  if (Number(major) >= oldest && Number(major) <= newest) return java;
  const needed = newest < Infinity ? `to ${newest}` : "or later";
  const subject = home ? `${java}, from JAVA_HOME,` : '"java"';
  const found = version
    ? `${subject} is version ${version}`
    : home
      ? `${subject} does not run`
      : 'no "java" on the PATH runs';
  throw new SetupError(
    `Spark ${sparkVersion} needs Java ${oldest} ${needed}, and ${found}. Install Java 17, then put it on the PATH or set JAVA_HOME.`,
  );
}
