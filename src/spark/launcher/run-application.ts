/** Compiles an application, submits it, and watches its driver. */
import * as fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { runToEnd, SetupError, start } from "./child";
import { isLocal, standaloneAddresses, unanswered } from "./master";
import { readLine, type Cause, type CompileError } from "./messages";
import {
  compileAgainstSpark,
  COMPILER_OPTIONS,
  javaWith,
  JVM_FOLDER,
  type Spark,
} from "./spark";
import { submitCommand } from "./submit";

const PACKAGE = "org.apache.spark.shuffleboard";
/** A Scala function from a name that `--file` gave to a path on the driver's disk. */
export const FILE_LOCATOR = `_root_.${PACKAGE}.NamedFiles.locate`;

/** How long a master may take to accept the application. */
const PATIENCE_MS = 30_000;
const REFUSED = /^WARN .*Failed to connect to master (\S+)/;
/** What every run would print. */
const NOISE = /^WARNING: Using incubator modules/;

export interface Submission {
  fileName: string;
  code: string;
  mainClass: string;
  /** For each line of `code`, the line that its classes are to name. */
  lines: number[];
  master: string;
  conf: Map<string, string>;
  parallelism?: number;
  /** Each name is without its scheme and leading slash. */
  files: { name: string; scheme?: string; path: string }[];
  keepsEventLog: boolean;
}

export interface Ending {
  compileErrors: CompileError[];
  /** An uncaught exception, then its causes. */
  causes?: Cause[];
  /** The driver's exit status, or the signal that killed it. */
  status?: number | string;
  /** Absent if the program made no context. */
  eventLog?: string;
}

/** `print` gets what the program prints, and standard error all else. `scratch` is an empty folder. */
export async function runApplication(
  spark: Spark,
  submission: Submission,
  scratch: string,
  print: (text: string) => void,
): Promise<Ending> {
  const { fileName, master, conf } = submission;
  const [jar, request, events] = ["program.jar", "request.json", "events"].map(
    (name) => path.join(scratch, name),
  );
  fs.mkdirSync(events);
  fs.writeFileSync(
    request,
    JSON.stringify({
      ...submission,
      files: submission.files.map((file, index) => {
        // Spark sends a file to executors under its base name, so each gets one of its own.
        const link = path.join(scratch, `shuffleboard-input-${index}`);
        fs.symlinkSync(path.resolve(file.path), link);
        return { ...file, path: link };
      }),
      eventLog: submission.keepsEventLog ? pathToFileURL(events) : undefined,
      patienceMs: PATIENCE_MS,
    }),
  );

  const compileErrors = await compile(spark, request, jar, conf);
  if (compileErrors.length > 0) return { compileErrors };

  const logSettings = pathToFileURL(path.join(JVM_FOLDER, "log4j2.properties"));
  const command = await submitCommand(
    spark,
    [
      ...["--master", master, "--deploy-mode", "client"],
      ...(conf.has("spark.app.name") ? [] : ["--name", fileName]),
      ...[...conf].flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
      ...["--class", `${PACKAGE}.Runner`, jar, request],
    ],
    ["-Dfile.encoding=UTF-8", `-Dlog4j2.configurationFile=${logSettings}`],
  );
  const ending = await watchDriver(spark, command, master, print);
  const log = fs.readdirSync(events).find((name) => !name.startsWith("."));
  return { compileErrors, ...ending, eventLog: log && path.join(events, log) };
}

async function compile(
  spark: Spark,
  request: string,
  jar: string,
  conf: Map<string, string>,
): Promise<CompileError[]> {
  const classes = await compileAgainstSpark(spark, [JVM_FOLDER]);
  const libraries = (conf.get("spark.jars") ?? "")
    .split(",")
    .filter((library) => fs.existsSync(library));
  const { stdout, stderr } = await runToEnd(
    [
      ...javaWith(spark, [classes, ...libraries]),
      ...COMPILER_OPTIONS,
      ...[`${PACKAGE}.ProgramCompiler`, request, jar, classes],
    ],
    spark,
  );
  for (const { message } of stderr.split("\n").map(readLine))
    if (message?.type === "compiled") return message.errors;
  throw new SetupError(
    `The Scala compiler failed:\n${stdout}${stderr}`.trimEnd(),
  );
}

async function watchDriver(
  spark: Spark,
  command: string[],
  master: string,
  print: (text: string) => void,
): Promise<Pick<Ending, "causes" | "status">> {
  const giveUp = new AbortController();
  const signal = AbortSignal.any([giveUp.signal, spark.signal ?? []].flat());
  // Nothing outside this machine has to reach a local master's driver.
  const loopback = isLocal(master) && { SPARK_LOCAL_IP: "127.0.0.1" };
  const driver = start(command, { env: { ...loopback, ...spark.env }, signal });
  driver.process.stdout.setEncoding("utf8").on("data", print);

  const masters = standaloneAddresses(master).length;
  const refusers = new Set<string>();
  let causes: Cause[] | undefined;
  createInterface({ input: driver.process.stderr }).on("line", (line) => {
    // What follows would only be Spark's surprise at being stopped.
    if (signal.aborted) return;
    const { text, message } = readLine(line);
    if (message ? text : !NOISE.test(text)) console.error(text);
    if (message?.type === "threw") causes = message.causes;
    const refuser = REFUSED.exec(text)?.[1];
    if (refuser && refusers.add(refuser).size === masters) giveUp.abort();
    if (message?.type !== "unanswered") return;
    if (masters > 0) giveUp.abort();
    else console.error(`Still waiting for ${master}. Ctrl-C gives up.`);
  });
  const status = await driver.ended;
  if (giveUp.signal.aborted) throw unanswered(master, spark);
  return { causes, status };
}
