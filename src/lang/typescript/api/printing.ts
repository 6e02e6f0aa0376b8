import { unsupported } from "../../../engine/errors";
import type { Process } from "../../../engine/process";
import { toText } from "../../../engine/values/text";

const LOGGING = ["log", "info", "debug", "warn", "error"];

export function printing(process: Process): {
  println: unknown;
  console: unknown;
} {
  // One value only, so that `array.forEach(println)` does not print the index too.
  const println = (...values: unknown[]): void =>
    process.write(`${values.length === 0 ? "" : toText(values[0])}\n`);
  const log = (...values: unknown[]): void =>
    process.write(`${values.map(toText).join(" ")}\n`);
  const refuse = (name: string) => () => {
    throw unsupported(
      `console.${name} is not supported.`,
      "Use console.log or println.",
    );
  };
  const others = [
    "table",
    "dir",
    "time",
    "timeEnd",
    "group",
    "groupEnd",
    "count",
    "assert",
    "trace",
  ];
  return {
    println,
    console: Object.fromEntries([
      ...LOGGING.map((name) => [name, log]),
      ...others.map((name) => [name, refuse(name)]),
    ]),
  };
}
