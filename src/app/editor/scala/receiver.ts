import { readTranscript } from "../../../lang/scala/compiler/transcript";
import { blankProse } from "../../../project/blank-prose";
import type { Reference } from "./reference";

// Code that is being typed does not compile, so this follows chains of calls in the text instead.
// It knows only Spark's classes, which keeps `line.split(" ").map` from being taken for an RDD's.

const GIVEN = new Map([
  ["sc", "SparkContext"],
  ["spark", "SparkSession"],
]);
const NAME = /[\p{L}\p{N}_$]/u;
/** A method's, which may hold the brackets of a tuple's or a function's type. */
const PARAMETERS = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const MOST_STEPS = 500;

/** The class of Spark's whose member starts at `offset`, just after a dot. */
export function receiverAt(
  source: string,
  offset: number,
  reference: Reference,
  rddNames: ReadonlySet<string> = new Set(),
): string | undefined {
  const typed = readTranscript(source)?.code.split("\n");
  const code = blankProse(
    source
      .split("\n")
      .map((line, index) => (typed?.[index] ?? line).padEnd(line.length))
      .join("\n"),
  );
  let steps = 0;

  /** Of the expression that ends at `end`. */
  const classBefore = (end: number): string | undefined => {
    if (++steps > MOST_STEPS) return undefined;
    const nameEnd = skipArguments(code, end);
    let start = nameEnd;
    while (start > 0 && NAME.test(code[start - 1])) start--;
    const name = code.slice(start, nameEnd);
    if (reference.has(name)) return name;
    const dot = skipSpace(code, start) - 1;
    if (code[dot] !== ".") return name ? classOfName(name, start) : undefined;
    if (name === "builder") return "Builder";
    const owner = classBefore(dot) ?? "";
    const result = reference.get(owner)?.get(name)?.result;
    // `SparkContext.getOrCreate` is the companion's, which is not listed.
    return result ?? (name === "getOrCreate" ? owner : undefined);
  };

  const classOfName = (name: string, before: number): string | undefined => {
    const escaped = name.replaceAll("$", "\\$");
    const definition = new RegExp(
      `(?:\\b(?:va[lr]|def) +|[(,] *(?=${escaped} *:))${escaped}(?:${PARAMETERS})? *(?:: *([\\w.]+)|=)`,
      "g",
    );
    const found = [...code.slice(0, before).matchAll(definition)]
      .map((match) => ({
        type: match[1]?.split(".").at(-1),
        end: expressionEnd(code, match.index + match[0].length),
      }))
      .findLast(({ type, end }) => type || end <= before);
    if (found?.type) return found.type;
    return (
      (found && classBefore(found.end)) ??
      GIVEN.get(name) ??
      (rddNames.has(name) ? "RDD" : undefined)
    );
  };

  const dot = skipSpace(code, offset) - 1;
  const found = code[dot] === "." ? classBefore(dot) : undefined;
  return found && reference.has(found) ? found : undefined;
}

function skipSpace(code: string, end: number): number {
  while (end > 0 && /\s/.test(code[end - 1])) end--;
  return end;
}

/** Goes back over `[T](a) { b }`, to the end of the name that they follow. */
function skipArguments(code: string, end: number): number {
  let [at, depth] = [skipSpace(code, end), 0];
  while (at > 0 && (depth > 0 || ")]}".includes(code[at - 1]))) {
    depth += nesting(code[--at]);
    if (depth === 0) at = skipSpace(code, at);
  }
  return at;
}

/** An expression runs to the end of its line, unless a bracket is open or a dot carries it on. */
function expressionEnd(code: string, start: number): number {
  const goesOn = /(?<=[.=] *\r?)\n|\n\s*\./y;
  let depth = 0;
  for (let at = start; at < code.length; at++) {
    depth -= nesting(code[at]);
    if (depth < 0 || (depth === 0 && code[at] === ";")) return at;
    if (depth > 0 || code[at] !== "\n") continue;
    goesOn.lastIndex = at;
    if (!goesOn.test(code)) return at;
    at = goesOn.lastIndex - 1;
  }
  return code.length;
}

/** 1 for a closing bracket, -1 for an opening one. */
const nesting = (character: string): number =>
  Number(")]}".includes(character)) - Number("([{".includes(character));
