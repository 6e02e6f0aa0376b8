/** Drives the JVM of `jvm/`, which runs one program after another on real Spark. */
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as v from "valibot";
import { readFolder, writeFolder } from "../folder";
import type { Program, Run } from "../program";
import { OutcomeSchema, toOutcome } from "../recording";
import { JVM_OPTIONS, sparkProperties } from "./settings";
import { compileAgainstSpark, launchSpark } from "./spark";

const SOURCES = fileURLToPath(new URL("jvm", import.meta.url));
const TIME_LIMIT_SECONDS = 120;
const KEPT_LOG_CHARACTERS = 2000;

const RanSchema = v.object({
  stdout: v.string(),
  thrown: v.optional(v.object({ type: v.string(), message: v.string() })),
  jobs: OutcomeSchema.entries.jobs,
});
const AnswerSchema = v.union([RanSchema, v.object({ problem: v.string() })]);

/** A program gave no outcome: it did not compile, did not end, or ended the JVM. */
export class ProgramError extends Error {}

export class Harness {
  private readonly scratch: string;
  private readonly cwd: string;
  private readonly jvm: ChildProcessWithoutNullStreams;
  private readonly answers: AsyncIterator<string, undefined>;
  private readonly closed: Promise<unknown>;
  private log = "";
  /** False once a program has taken the JVM down. */
  alive = true;

  constructor() {
    const sources = fs
      .readdirSync(SOURCES)
      .filter((file) => file.endsWith(".scala"));
    const classes = compileAgainstSpark(
      sources.map((file) => path.join(SOURCES, file)),
    );
    this.scratch = fs.realpathSync(
      fs.mkdtempSync(path.join(tmpdir(), "oracle-")),
    );
    this.cwd = path.join(this.scratch, "cwd");
    fs.mkdirSync(this.cwd);
    const logSettings = pathToFileURL(path.join(SOURCES, "log4j2.properties"));
    this.jvm = launchSpark({
      mainClass: "oracle.Harness",
      args: [],
      classPath: [classes],
      jvmOptions: [
        ...JVM_OPTIONS,
        `-Djava.io.tmpdir=${this.scratch}`,
        `-Dlog4j2.configurationFile=${logSettings.href}`,
      ],
      cwd: this.cwd,
    });
    this.closed = once(this.jvm, "close");
    this.answers = createInterface({ input: this.jvm.stdout })[
      Symbol.asyncIterator
    ]();
    // A JVM that has died shows as a missing answer, which `ask` reports with the log.
    this.jvm.stdin.on("error", () => {});
    this.jvm.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.log = (this.log + text).slice(-KEPT_LOG_CHARACTERS);
    });
  }

  /** Runs a program in a working folder that holds `files` and nothing else. */
  async run({ fileName, source, files }: Program): Promise<Run> {
    fs.readdirSync(this.cwd).forEach((entry) =>
      fs.rmSync(path.join(this.cwd, entry), { recursive: true }),
    );
    writeFolder(this.cwd, files);
    const file = path.join(this.scratch, fileName);
    fs.writeFileSync(file, source);
    const properties = sparkProperties(source);
    const reply = await this.ask(JSON.stringify({ file, properties }));
    const answer = v.parse(AnswerSchema, JSON.parse(reply));
    if ("problem" in answer) throw new ProgramError(answer.problem);
    return { ...toOutcome(answer, this.cwd), files: readFolder(this.cwd) };
  }

  async close(): Promise<void> {
    this.jvm.stdin.end();
    await this.closed;
    fs.rmSync(this.scratch, { recursive: true, force: true });
  }

  private async ask(request: string): Promise<string> {
    this.log = "";
    this.jvm.stdin.write(`${request}\n`);
    const timer = setTimeout(
      () => this.jvm.kill("SIGKILL"),
      TIME_LIMIT_SECONDS * 1000,
    );
    const { value: reply } = await this.answers.next();
    clearTimeout(timer);
    if (reply !== undefined) return reply;
    this.alive = false;
    await this.closed;
    throw new ProgramError(
      this.jvm.killed
        ? `did not end within ${TIME_LIMIT_SECONDS} seconds`
        : `ended the JVM with status ${this.jvm.exitCode}\n${this.log}`.trimEnd(),
    );
  }
}
