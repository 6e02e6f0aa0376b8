import { blankProse } from "./blank-prose";
import type { LanguageId } from "./program";

const PROMPT = /^[ \t]*scala>/m;
/** Only so much is looked at, so that no text makes the patterns slow. */
const LENGTH = 20_000;
const LONG_LINE = /^(.{200}).+/gm;

/** Each is common in its language, and means nothing in the other or in Python. */
const SIGNS: Record<LanguageId, RegExp[]> = {
  scala: [
    /(?:^|[;{])[ \t]*(?:lazy )?val +(?!in\b|as\b)[\p{L}_(]/mu,
    /\bdef +\w+(?:\[|\(\w+: \w.*\).*=| *[:=])/,
    /\bcase (?:class|object) /,
    /^[ \t]*(?:object|trait) +\w+/m,
    /^[ \t]*(?:import|package) +\w+\.\w/m,
    /\{\s*case [^:\n]*=>|\bmatch \{/,
    /[(,] ?_(?:\.\w| ?[-+*%<>] ?[\w"])|\._[12]\b/,
    /\bfor ?[({][^;\n]* <- /,
    /\(\d+ (?:to|until) \w/,
    /(?<![\w.]|new )(?:Seq|List|Vector)\(|\bRDD\[[\w(]/,
    /\.mkString\b|\.foreach\(println\)(?!;)|\b[sf]"/,
  ],
  ts: [
    /\b(?:const|let) +[\p{L}_$[{][^=\n]*(?:=|\bof\b)/u,
    /\bfunction\b[ *]*\w* ?[(<]/,
    /^[ \t]*import\b.* from ["']/m,
    /^[ \t]*(?:export \w|interface \w+ \{)/m,
    /\bconsole\.\w+\(/,
    /[=!]==/,
    /\.forEach\(|\[\.\.\./,
    /(?:parallelize|makeRDD)\(\s*\[[^]*\);|=> \[/,
    /: (?:number|string|boolean)\b/,
  ],
};

/** Undefined when the code could be either, is neither, or is a mixture. */
export function detectLanguage(code: string): LanguageId | undefined {
  const text = blankProse(code.slice(0, LENGTH)).replace(LONG_LINE, "$1");
  if (PROMPT.test(text)) return "scala";
  const [scala, ts] = [SIGNS.scala, SIGNS.ts].map(
    (signs) => signs.filter((sign) => sign.test(text)).length,
  );
  if (scala > 4 * ts) return "scala";
  return ts > 4 * scala ? "ts" : undefined;
}
