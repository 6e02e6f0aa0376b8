/**
 * Judges a run against a challenge. Beside the challenge's own goals, three conditions keep out
 * answers that skip the work: the driver prints the answer; actions on the input computed it;
 * and the same code follows a change to its data, as the model solution does.
 */
import type { Program } from "../project/program";
import type { Problem } from "../trace/problem";
import type { ActionRecord, Trace } from "../trace/trace";
import type { Finding } from "./goals";
import type { Challenge, Lesson } from "./lesson";
import { inputPartitions, sum } from "./measures";
import { programOf } from "./programs";

export interface Run {
  output: string;
  trace?: Trace;
  problem?: Problem;
}

export type Runner = (program: Program) => Promise<Run>;

const LONGEST_QUOTE = 48;

/** The challenge is solved if all are met. Other data is tried last, and only if the rest are. */
export async function check(
  lesson: Lesson,
  program: Program,
  run: Run,
  runAside: Runner,
): Promise<Finding[]> {
  const { challenge } = lesson;
  const { trace, problem } = run;
  if (problem || !trace) {
    const found = "this run fails, and Output says why";
    return [{ wanted: "Runs to its end", found, isMet: false }];
  }
  const findings = [
    printsAnswer(challenge, run),
    ...challenge.goals.map((goal) => goal(trace)),
  ];
  if (findings[0].isMet) findings.push(computesAnswer(challenge, trace));
  if (findings.every(({ isMet }) => isMet))
    findings.push(await followsData(lesson, program, runAside));
  return findings;
}

/** The lines that the driver printed. A whole Double counts as the whole number. */
export function driverLines({ output, trace }: Run): string[] {
  const spans = (trace?.tasks ?? [])
    .map((task) => task.output)
    .sort((a, b) => a[0] - b[0]);
  let [text, at] = ["", 0];
  for (const [start, end] of spans) {
    text += output.slice(at, start);
    at = Math.max(at, end);
  }
  return withoutPointZero(text + output.slice(at))
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

const withoutPointZero = (text: string) => text.replace(/(?<=\d)\.0\b/g, "");

function agree({ isOrdered }: Challenge, ...both: string[][]): boolean {
  const [one, other] = both.map((lines) =>
    (isOrdered ? lines : lines.toSorted()).join("\n"),
  );
  return one === other;
}

function quote(lines: string[]): string {
  if (lines.length === 0) return "nothing";
  const text = lines.join(" ").replaceAll("`", "'");
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

function printsAnswer(challenge: Challenge, run: Run): Finding {
  const lines = driverLines(run);
  const { prints } = challenge;
  const isMet = agree(challenge, lines, prints);
  const missing = without(prints, lines);
  const extra = without(lines, prints);
  const found = isMet
    ? "it does"
    : missing.length + extra.length === 0
      ? "the lines are in another order"
      : missing.length === 0
        ? `the driver also prints ${quote(extra)}`
        : `the driver prints ${quote(extra)} in place of ${quote(missing)}`;
  return { wanted: "Prints the answer", found, isMet };
}

/** Each of `taken` removes one equal item. */
function without(items: string[], taken: string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of taken) counts.set(item, (counts.get(item) ?? 0) + 1);
  return items.filter((item) => {
    const left = counts.get(item) ?? 0;
    counts.set(item, left - 1);
    return left <= 0;
  });
}

/** The words and numbers in some texts, without labels. */
function valuesIn(texts: string[]): string[] {
  const text = withoutPointZero(texts.join(" ")).replace(/\w+:/g, "");
  return text.match(/[\w.]+/g) ?? [];
}

function resultOf({ result }: ActionRecord): string[] {
  if (!result) return [];
  if ("elements" in result) return valuesIn(result.elements);
  return valuesIn(result.map?.entries.flat() ?? [result.value]);
}

function computesAnswer({ prints, inputs }: Challenge, trace: Trace): Finding {
  const answer = valuesIn(prints);
  // An action that fetches more than the answer leaves the work to the driver.
  const answering = trace.actions.filter((action) => {
    const values = resultOf(action);
    return values.length > 0 && without(values, answer).length === 0;
  });
  const totals = new Map(
    trace.tasks
      .flatMap((task) => task.accumulators ?? [])
      .map(({ accumulator, total }) => [accumulator, total]),
  );
  const missing = without(answer, [
    ...answering.flatMap(resultOf),
    ...valuesIn([...totals.values()]),
  ]);
  const read = inputsOf(answering, trace);
  return {
    wanted: "Spark computes it",
    found:
      missing.length > 0
        ? `no action returns just ${quote(missing)}`
        : `from ${read}${read < inputs ? ` of the ${inputs}` : ""} input records`,
    isMet: missing.length === 0 && read >= inputs,
  };
}

/** How many different input records are behind these actions. */
function inputsOf(actions: ActionRecord[], trace: Trace): number {
  const calls = new Set(actions.map(({ call }) => call.id));
  const behind = new Set(
    trace.jobs
      .filter(({ call }) => calls.has(call.id))
      .map(({ stages }) => trace.stages[stages.at(-1)!].rdd),
  );
  // A set's loop also visits what is added to it.
  for (const rdd of behind)
    for (const { parent } of trace.rdds[rdd].dependencies) behind.add(parent);
  const counts = new Map<string, number>();
  for (const { rdd, index, count } of inputPartitions(trace)) {
    const key = `${rdd} ${index}`;
    if (behind.has(rdd)) counts.set(key, Math.max(count, counts.get(key) ?? 0));
  }
  return sum([...counts.values()]);
}

async function followsData(
  lesson: Lesson,
  program: Program,
  runAside: Runner,
): Promise<Finding> {
  const [from, to] = lesson.challenge.otherData;
  const wanted = "Works on other data";
  if (!program.code.includes(from))
    return { wanted, found: `keep \`${from}\` in the data`, isMet: false };
  const linesOf = async ({ language, code, settings }: Program) =>
    driverLines(
      await runAside({ language, settings, code: code.replace(from, to) }),
    );
  const lines = await linesOf(program);
  const right = await linesOf(programOf(lesson, "solution", program.language));
  const isMet = right.length > 0 && agree(lesson.challenge, lines, right);
  const found = isMet
    ? "it does"
    : `with \`${to}\` for \`${from}\` it prints ${quote(lines)}, not ${quote(right)}`;
  return { wanted, found, isMet };
}
