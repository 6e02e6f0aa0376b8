import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { EngineError } from "../../src/engine/errors";
import { toApplication } from "../../src/lang/scala/application/application";
import { compile as compileScala } from "../../src/lang/scala/compiler/compile";
import { readTranscript } from "../../src/lang/scala/compiler/transcript";
import { asTranscript } from "../../src/lang/scala/transcript.fixture";
import { compile as compileTypeScript } from "../../src/lang/typescript/compiler/compile";
import { detectLanguage } from "../../src/project/detect-language";
import { fuzz, unlessRefused, type Outcome } from "./campaign";
import { damagedText, oneOf } from "./damage";
import { programs } from "./programs";

const words = (text: string) => text.split(/\s+/).map((word) => ` ${word} `);
const COMMON = [
  ...["\n", "\r", "\u2028", "\ufeff", "\0", "\ud800", "春", "😀", "\\", "."],
  ...["/*", "*/", "//", `\n${"/".repeat(80)}\n`, '"', "'", "`", "${", "$"],
  ...words(`( ) [ ] { } () {} , ; : = => < > ? @ # * - ! this super new null
    class extends import return throw try catch finally if else for while do yield
    case private 0 1e999 0x constructor __proto__ toString arguments eval await`),
];
const SCALA = COMMON.concat(
  words(`_ _* <- :: <: val var def lazy implicit object trait type with match
    override abstract sealed package """ s" f" 1L 'a' Nil Unit Nothing Any [T] <a/>`),
);
const TYPESCRIPT = COMMON.concat(
  words(`const let var function function* async static get set enum interface
    namespace declare abstract export default as satisfies typeof delete in of using
    break continue label: ... ?. ??= ++ #a 1n /a/ <T> new.target import.meta`),
);

/** A refusal has a place in the source, and is not the net that catches a compiler's own errors. */
function compiles(source: string, compile: () => void): Outcome {
  detectLanguage(source);
  try {
    compile();
    return "accepted";
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    if (/nested too deeply|main method/.test(error.message)) return "refused";
    if (error.cause) throw error.cause;
    expect(error.message).not.toMatch(
      /Cannot read prop|is not a function|\[object |\bundefined\b.*\bundefined\b|Exception\b.*\bscala\.meta|invariant failed/,
    );
    const { line, column } = error.details.position!;
    expect(Math.min(line, column)).toBeGreaterThan(0);
    expect(line).toBeLessThanOrEqual(source.split(/\r\n?|[\n\u2028]/).length);
    return "refused";
  }
}

fuzz(
  "TypeScript compiles to valid JavaScript, or gets a message with a place",
  600,
  damagedText(oneOf(programs("ts")), TYPESCRIPT),
  (source) =>
    compiles(source, () => new Function(compileTypeScript(source).code)),
);

const scripts = oneOf(programs("scala"));

fuzz(
  "Scala compiles to valid JavaScript, or gets a message with a place",
  120,
  damagedText(scripts, SCALA),
  (source) => compiles(source, () => new Function(compileScala(source).code)),
);

const transcripts = damagedText(
  fc.oneof(
    fc.constant(readFileSync("conformance/launch/transcript.scala", "utf8")),
    oneOf(programs("scala").filter(({ length }) => length < 700)).map(
      asTranscript,
    ),
  ),
  [
    ...["\nscala> ", "\nscala> .", "\n     | ", "\nres3: Int = 1\n", '"""'],
    ...["\nscala> :paste\n", "\n// Exiting paste mode\n", "\nscala> :load a\n"],
    ...["\n", "\r\n", "(", "{", "}", "=", "/*", "$last", " res0 ", " object "],
  ],
);

fuzz("a transcript's code keeps its lines", 300, transcripts, (source) => {
  const transcript = unlessRefused(EngineError, () => readTranscript(source));
  if (!transcript) return "refused";
  expect(transcript.code.split("\n")).toHaveLength(source.split("\n").length);
  return "accepted";
});

fuzz(
  "a transcript compiles, or gets a message with a place",
  30,
  transcripts,
  (source) => compiles(source, () => new Function(compileScala(source).code)),
);

fuzz(
  "Scala becomes an application for Spark, or gets a message with a place",
  30,
  fc.oneof(transcripts, damagedText(scripts, SCALA)),
  (source) =>
    compiles(source, () => {
      const { lines } = toApplication(source);
      expect(Math.max(...lines)).toBeLessThanOrEqual(
        source.split("\n").length + 1,
      );
    }),
);
