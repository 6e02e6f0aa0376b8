import { EngineError } from "../errors";

/** A character class, or one character that may be escaped. */
const TOKEN = /\[[!^]?[^\]]+\]|\\?[^]/gu;

/** What matches the names that one part of a path stands for, by Hadoop's `*`, `?`, `[…]` and `\`. */
export function namePattern(pattern: string): RegExp {
  const runs = [""];
  for (const token of pattern.match(TOKEN) ?? []) {
    if (token === "*") runs.push("");
    else runs[runs.length - 1] += sourceOf(token, pattern);
  }
  // A run between stars takes its first fit. A lookahead is never retried, so stars do not multiply the work.
  const source = runs.map((run, index) => {
    if (index === 0) return run;
    return index < runs.length - 1 ? `(?=(.*?${run}))\\${index}` : `.*${run}`;
  });
  return new RegExp(`^${source.join("")}$`, "su");
}

function sourceOf(token: string, pattern: string): string {
  if (token === "?") return ".";
  if (token === "[" || token === "{")
    throw illegalPattern(
      `Unclosed ${token === "[" ? "character class" : "group"} at pos ${pattern.length}: \`${pattern}\``,
      `It has a ${token} that is never closed.`,
    );
  if (!token.startsWith("[")) return literal([...token].at(-1)!);
  const source = token
    .replace(/^\[!/, "[^")
    .replace(/\\(\W)/gu, (_, sign: string) => literal(sign));
  try {
    return new RegExp(source, "u").source;
  } catch {
    throw illegalPattern(
      `invalid character class range: \`${token.slice(1, -1)}\``,
      "A range goes from the lower character to the higher, as in [a-z].",
    );
  }
}

const literal = (character: string): string =>
  `\\u{${character.codePointAt(0)!.toString(16)}}`;

function illegalPattern(why: string, advice: string): EngineError {
  return new EngineError(
    "IOException",
    `Illegal file pattern: error parsing regexp: ${why}`,
    { advice },
  );
}
