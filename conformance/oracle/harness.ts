/** Drives the JVM of `jvm/`, which runs one program after another on real Spark. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as v from "valibot";
import { toProblem } from "../../src/engine/errors";
import {
  toApplication,
  type Application,
} from "../../src/lang/scala/application/application";
import { start, type Child } from "../../src/spark/launcher/child";
import { CompileErrorsSchema } from "../../src/spark/launcher/messages";
import {
  compileAgainstSpark,
  javaWith,
  JVM_FOLDER,
  pinnedSpark,
} from "../../src/spark/launcher/spark";
import { readFolder, writeFolder } from "../folder";
import type { Program, Run } from "../program";
import { OutcomeSchema, toOutcome } from "../recording";
import { JVM_OPTIONS, LOOPBACK, sparkProperties } from "./settings";

const SOURCES = fileURLToPath(new URL("jvm", import.meta.url));
const TIME_LIMIT_SECONDS = 120;
const KEPT_LOG_CHARACTERS = 2000;

const AnswerSchema = v.union([
  v.object({
    stdout: v.string(),
    thrown: v.optional(v.object({ type: v.string(), message: v.string() })),
    jobs: OutcomeSchema.entries.jobs,
  }),
  v.object({ errors: CompileErrorsSchema }),
]);

/** A program gave no outcome: it did not compile, did not end, or ended the JVM. */
export class ProgramError extends Error {}

type Jvm = Child & { answers: AsyncIterator<string, undefined> };

export class Harness {
  private readonly scratch = fs.realpathSync(
    fs.mkdtempSync(path.join(tmpdir(), "oracle-")),
  );
  private readonly cwd = path.join(this.scratch, "cwd");
  /** Started for the first program. */
  private jvm?: Jvm;
  private log = "";
  /** False once a program has taken the JVM down. */
  alive = true;

  /** Runs a program in a working folder that holds `files` and nothing else. */
  async run({ fileName, source, files }: Program): Promise<Run> {
    this.jvm ??= await this.startJvm();
    fs.readdirSync(this.cwd).forEach((entry) =>
      fs.rmSync(path.join(this.cwd, entry), { recursive: true }),
    );
    writeFolder(this.cwd, files);
    const application = applicationOf(source);
    const properties = sparkProperties(source);
    const request = JSON.stringify({ ...application, fileName, properties });
    const reply = await this.ask(this.jvm, request);
    const answer = v.parse(AnswerSchema, JSON.parse(reply));
    if ("errors" in answer) {
      const errors = answer.errors.map(
        ({ offset, message }) =>
          `line ${application.positionOf(offset).line}: ${message}`,
      );
      throw new ProgramError(`does not compile:\n${errors.join("\n")}`);
    }
    return { ...toOutcome(answer, this.cwd), files: readFolder(this.cwd) };
  }

  async close(): Promise<void> {
    this.jvm?.process.stdin.end();
    await this.jvm?.ended;
    fs.rmSync(this.scratch, { recursive: true, force: true });
  }

  private async startJvm(): Promise<Jvm> {
    const spark = await pinnedSpark();
    const classes = await compileAgainstSpark(spark, [JVM_FOLDER, SOURCES]);
    const logSettings = pathToFileURL(path.join(SOURCES, "log4j2.properties"));
    fs.mkdirSync(this.cwd);
    const jvm = start(
      [
        ...javaWith(spark, [classes]),
        ...JVM_OPTIONS,
        `-Djava.io.tmpdir=${this.scratch}`,
        `-Dlog4j2.configurationFile=${logSettings.href}`,
        "oracle.Harness",
      ],
      { cwd: this.cwd, env: { ...spark.env, ...LOOPBACK } },
    );
    jvm.process.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.log = (this.log + text).slice(-KEPT_LOG_CHARACTERS);
    });
    const lines = createInterface({ input: jvm.process.stdout });
    return { ...jvm, answers: lines[Symbol.asyncIterator]() };
  }

  private async ask(jvm: Jvm, request: string): Promise<string> {
    this.log = "";
    jvm.process.stdin.write(`${request}\n`);
    const timer = setTimeout(
      () => jvm.process.kill("SIGKILL"),
      TIME_LIMIT_SECONDS * 1000,
    );
    const { value: reply } = await jvm.answers.next();
    clearTimeout(timer);
    if (reply !== undefined) return reply;
    this.alive = false;
    const status = await jvm.ended;
    throw new ProgramError(
      jvm.process.killed
        ? `did not end within ${TIME_LIMIT_SECONDS} seconds`
        : `ended the JVM with status ${status}\n${this.log}`.trimEnd(),
    );
  }
}

function applicationOf(source: string): Application {
  try {
    return toApplication(source, { keepsMaster: true });
  } catch (error) {
    const { position, message } = toProblem(error, undefined);
    throw new ProgramError(
      `does not parse: line ${position?.line}: ${message}`,
    );
  }
}
