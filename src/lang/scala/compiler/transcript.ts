import { unsupported } from "../../../engine/errors";
import type { Program } from "./program";
import {
  definedNames,
  descendants,
  isAssignment,
  isExpression,
  isTopLevelDefinition,
  made,
  nameNode,
  type Node,
} from "./syntax";

// A spark-shell transcript: what was typed, among the prompts, banners, logs and results.

const PROMPT = /^\s*scala>/;
const CONTINUATION = /^\s*\|(?: |(?=\s|$))/;
const COMMAND = /^\s*scala>\s*:(\w+)/;
const END_OF_PASTE = /^\s*\/\/ Exiting paste/;
const RESULT = /^\s*(?:val )?res(\d+):/;

/** An input that starts with a dot goes on from the last value. This is as long as a prompt. */
const LAST_VALUE = "$last";

interface Input {
  /** The line of its prompt. */
  line: number;
  /** The N of the `resN` that the transcript shows for it. */
  result?: number;
}

export interface Transcript {
  /** The typed input in its own lines and columns, with all else blanked. */
  code: string;
  inputs: Input[];
}

const blank = (text: string): string => " ".repeat(text.length);

/** A string, a character or a comment. The group is empty for a string that goes on below. */
const NOT_CODE = /""".*?("{3,}|$)|"(?:\\.|[^"\\])*"?|'\\?.'|\/\/.*/gs;

/** What has been typed at one prompt so far. */
class Typed {
  isInString = false;
  private depth = 0;
  private endsInSign = false;

  /** Whether the shell would ask for more. Blogs often leave out the bars that it then shows. */
  get isUnfinished(): boolean {
    return this.isInString || this.depth > 0 || this.endsInSign;
  }

  add(line: string): void {
    const text = this.isInString ? `"""${line}` : line;
    const code = text
      .replace(NOT_CODE, (token, end?: string) => {
        this.isInString = end === "";
        return token.startsWith("//") ? "" : "0";
      })
      .trimEnd();
    const count = (signs: RegExp): number => code.match(signs)?.length ?? 0;
    this.depth += count(/[({[]/g) - count(/[)}\]]/g);
    if (code) this.endsInSign = /(\.|=|=>)$/.test(code);
  }
}

export function readTranscript(source: string): Transcript | undefined {
  const lines = source.split("\n");
  if (!lines.some((line) => PROMPT.test(line))) return undefined;
  const inputs: Input[] = [];
  let state: "input" | "output" | "paste" = "output";
  let typed = new Typed();

  const startInput = (line: string, number: number): string => {
    inputs.push({ line: number });
    typed = new Typed();
    const command = COMMAND.exec(line)?.[1];
    state = !command ? "input" : command.startsWith("pa") ? "paste" : "output";
    if (command === "load") throw unsupportedAt(number, line.indexOf(":") + 1);
    if (command) return "";
    const start = /^\s*scala>\s*\.\D/.test(line) ? `;${LAST_VALUE}` : ";";
    return line.replace(PROMPT, (prompt) => start.padEnd(prompt.length));
  };
  const keep = (line: string, index: number): string => {
    if (PROMPT.test(line)) return startInput(line, index + 1);
    if (state === "paste" && !END_OF_PASTE.test(line)) return line;
    if (state === "input" && CONTINUATION.test(line))
      return line.replace(CONTINUATION, typed.isInString ? () => "" : blank);
    if (state === "input" && (/^\s*\.[a-z]/.test(line) || typed.isUnfinished))
      return line;
    state = "output";
    const result = RESULT.exec(line)?.[1];
    if (result && inputs.length > 0) inputs.at(-1)!.result = Number(result);
    return "";
  };
  const kept = lines.map((line, index) => {
    const code = keep(line, index);
    typed.add(code);
    return code;
  });
  return { code: kept.join("\n"), inputs };
}

function unsupportedAt(line: number, column: number): Error {
  const error = unsupported(
    "The shell's :load command is not supported.",
    "Paste the file's contents instead.",
  );
  error.details.position = { line, column };
  return error;
}

/** Each input is a scope of its own, so it may define a name again. Its last expression becomes a `resN`. */
export function groupByInput(
  statements: Node[],
  { inputs }: Transcript,
  program: Program,
): Node[][] {
  const groups: Node[][] = [];
  let [next, result, lastName] = [0, 0, "res0"];
  inputs.forEach((input, index) => {
    const end = inputs[index + 1]?.line ?? Infinity;
    const group: Node[] = [];
    while (
      statements[next] &&
      program.positionOf(statements[next].pos.start).line < end
    )
      group.push(statements[next++]);
    const last = group.at(-1);
    if (!last) return;
    for (const node of descendants(group[0]))
      if (node.value === LAST_VALUE) node.value = lastName;
    if (isExpression(last) && !isAssignment(last)) {
      result = input.result ?? result;
      const name = nameNode(`res${result++}`, last);
      group[group.length - 1] = made("Defn.Val", last, {
        pats: [made("Pat.Var", last, { name })],
        rhs: last,
        isResult: true,
      });
    }
    lastName = group.flatMap(definedNames).at(-1) ?? lastName;
    if (areCompanions(groups.at(-1)?.at(-1), group[0]))
      groups.at(-1)!.push(...group);
    else groups.push(group);
  });
  return groups;
}

function areCompanions(first: Node | undefined, second: Node): boolean {
  return (
    !!first &&
    [first, second].every(isTopLevelDefinition) &&
    first.name.value === second.name.value &&
    first.type !== second.type
  );
}
