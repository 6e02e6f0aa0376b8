import type { Problem } from "../../trace/problem";
import type { Cause } from "./messages";

const MOST_LINES = 8;

const simpleName = ({ type }: Cause): string => type.split(/[.$]/).at(-1)!;

/** Spark puts a task's stack trace into the message of the job's failure. */
const linesOf = ({ message }: Cause): string[] =>
  message
    .split(/\n(?:\tat |Driver stacktrace:)/)[0]
    .trim()
    .split("\n")
    .slice(0, MOST_LINES)
    .map((line) => line.trim());

/** An uncaught exception, at the line of the program where its deepest cause arose. */
export function problemOf(
  causes: Cause[],
  source: string,
  isOnCluster: boolean,
): Problem {
  // The JVM wraps what an object's body throws.
  const thrown =
    causes.find(({ type }) => !type.endsWith("InInitializerError")) ??
    causes[0];
  const root = causes.at(-1)!;
  const [message, ...details] = linesOf(thrown);
  const [reason, ...more] = linesOf(root);
  if (root !== thrown && !(reason && message.includes(reason)))
    details.push(`Caused by ${simpleName(root)}: ${reason}`, ...more);
  if (isOnCluster && /Lost task.*FileNotFoundException.*file:/.test(message))
    details.push(
      "The workers do not have this file. Send it to them with --file NAME=PATH, or put it where all can read it.",
    );

  const line = causes.findLast((cause) => cause.line !== null)?.line;
  const text = source.split("\n")[(line ?? 0) - 1] ?? "";
  const column = /^\s*(scala>|\|)?\s*/.exec(text)![0].length + 1;
  return {
    type: simpleName(thrown),
    message,
    position: line ? { line, column } : undefined,
    advice: details.join("\n") || undefined,
  };
}
