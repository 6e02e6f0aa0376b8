#!/usr/bin/env node
import { version } from "../../package.json";
import { HELP } from "./help";
import { link } from "./link";
import { report } from "./report";
import { run } from "./run";
import { serve } from "./serve";
import { UsageError } from "./usage";

// Relative to the built file, dist/cli/shuffleboard.js.
const beside = (path: string): URL => new URL(path, import.meta.url);

const COMMANDS: Record<string, (args: string[]) => Promise<number> | number> = {
  run: (args) => run(args, beside("./hub.js")),
  serve: (args) => serve(args, beside("../site/")),
  link,
  report,
};

async function main(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h") || args[0] === "help")
    return print(HELP);
  if (args[0] === "--version") return print(version);
  const [command, ...rest] =
    args.length === 0 || args[0].startsWith("-") ? ["serve", ...args] : args;
  try {
    if (!Object.hasOwn(COMMANDS, command))
      throw new UsageError(`there is no command "${command}"`);
    return await COMMANDS[command](rest);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`shuffleboard: ${error.message}\nTry "shuffleboard --help".`);
    return 2;
  }
}

function print(text: string): number {
  console.log(text);
  return 0;
}

// The reader has had enough, as `head` does.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? 0 : 1),
);
process.exitCode = await main(process.argv.slice(2));
