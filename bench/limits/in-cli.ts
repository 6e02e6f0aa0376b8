import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI } from "../../scripts/serve-built.js";
import type { LanguageId } from "../../src/lang/language";
import { lineSaying, type Attempt } from "./caps";
import { LONG_LINE, MALFORMED_TRACE, TRIALS } from "./trials";

const STOP_AFTER_MS = 3000;
/** An error and its advice, and no dump of V8's. */
const MOST_ERROR_LINES = 4;

interface Command {
  args: string[];
  files(): Record<string, string>;
  /** Without it, the command is interrupted. */
  says?: RegExp;
  succeeds?: boolean;
}

function attempt(name: string, command: Command): Attempt {
  const { args, files, says, succeeds } = command;
  return {
    name,
    async perform(cleanUp) {
      const cwd = mkdtempSync(join(tmpdir(), "limits-"));
      cleanUp(() => rmSync(cwd, { recursive: true }));
      for (const [file, text] of Object.entries(files()))
        writeFileSync(join(cwd, file), text);
      const child = spawn(process.execPath, [CLI, ...args], { cwd });
      cleanUp(() => child.kill("SIGKILL"));
      let [stdout, stderr] = ["", ""];
      child.stdout.on("data", (text) => (stdout ||= String(text)));
      child.stderr.on("data", (text) => (stderr += text));
      if (!says) setTimeout(() => child.kill("SIGINT"), STOP_AFTER_MS);
      const [status, signal] = await once(child, "close");
      if (
        status !== (succeeds ? 0 : says ? 1 : 130) ||
        stderr.trim().split("\n").length > MOST_ERROR_LINES
      )
        throw new Error(`it ended with ${signal ?? status}: ${stderr}`);
      return lineSaying(says ?? /stopped/, succeeds ? stdout : stderr);
    },
  };
}

export function cliAttempts(language: LanguageId): Attempt[] {
  const main = `main.${language}`;
  const args = ["run", main];
  return [
    ...TRIALS.map(({ name, data, says, succeeds, [language]: code }) =>
      attempt(name, {
        args,
        files: () => ({ [main]: code, "data.txt": data?.() ?? "" }),
        says,
        succeeds,
      }),
    ),
    attempt("a 52 MB line of source", {
      args,
      files: () => ({ [main]: `println("${LONG_LINE()}")` }),
      says: /2,000,000 characters of source/,
    }),
  ];
}

export const CLI_TRACE = attempt("a malformed trace file", {
  args: ["report", "trace.json"],
  files: () => ({ "trace.json": MALFORMED_TRACE }),
  says: /trace file/,
});
