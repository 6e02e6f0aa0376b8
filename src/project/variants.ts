import type { LanguageId, Program } from "./program";

export const SIDES = ["A", "B"] as const;
export type Side = (typeof SIDES)[number];
export type Both<T> = Record<Side, T>;

export function both<T>(make: (side: Side) => T): Both<T> {
  return { A: make("A"), B: make("B") };
}

/** The variant that is in the editor. */
export const sideOf = ({ side }: Program): Side => side ?? "A";

/** Outside a comparison, both are the program's code. */
export function codesOf(program: Program): Both<string> {
  const { code, variant = code } = program;
  return both((side) => (side === sideOf(program) ? code : variant));
}

/** A comparison of two codes, with one of them in the editor. */
export function comparing(
  program: Program,
  { A, B }: Both<string>,
  side: Side = "A",
): Program {
  return side === "A"
    ? { ...alone(program), code: A, variant: B }
    : { ...alone(program), code: B, variant: A, side };
}

/** Just the variant that is in the editor. */
export function alone({ language, code, settings, guest }: Program): Program {
  return { language, code, settings, ...(guest && { guest }) };
}

export function hasSameCode(one: Program, other: Program): boolean {
  const [first, second] = [codesOf(one), codesOf(other)];
  return first.A === second.A && first.B === second.B;
}

export interface ReadyPair {
  title: string;
  code: Record<LanguageId, Both<string>>;
}

const FILES = import.meta.glob<string>("./examples/pairs/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

function readyPair(title: string, names: Both<string>): ReadyPair {
  const written = (language: LanguageId) =>
    both((side) => FILES[`./examples/pairs/${names[side]}.${language}`]);
  return { title, code: { ts: written("ts"), scala: written("scala") } };
}

export const READY_PAIRS = [
  readyPair("groupByKey against reduceByKey", { A: "group", B: "reduce" }),
  readyPair("Without and with cache", { A: "uncached", B: "cached" }),
  readyPair("coalesce against repartition", { A: "glued", B: "dealt" }),
];

/** The ready pair that a program is, if it is untouched. */
export function readyPairOf(program: Program): ReadyPair | undefined {
  return READY_PAIRS.find(({ code }) =>
    hasSameCode(program, comparing(program, code[program.language])),
  );
}
