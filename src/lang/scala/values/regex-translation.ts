// Java's regular expressions as JavaScript's, in its `v` mode. What has no translation throws.

const SPACE = String.raw` \t\n\x0B\f\r`;
const LINE_END = String.raw`\n\r\x85\u2028\u2029`;
const WORD = String.raw`[\p{L}\p{Nd}\p{Mn}_]`;
/** Some engines mishandle `[^]` in this mode. */
const ANY = String.raw`[\s\S]`;
const TEXT_END = `(?!${ANY})`;

const POSIX_CLASSES: Record<string, string> = {
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  Upper: "A-Z",
  Lower: "a-z",
  Punct: String.raw`\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e`,
  Space: SPACE,
  Blank: String.raw` \t`,
  XDigit: "0-9a-fA-F",
  ASCII: String.raw`\x00-\x7f`,
  Print: String.raw`\x20-\x7e`,
  Graph: String.raw`\x21-\x7e`,
  Cntrl: String.raw`\x00-\x1f\x7f`,
  IsLetter: String.raw`\p{L}`,
  IsDigit: String.raw`\p{Nd}`,
  IsPunctuation: String.raw`\p{P}`,
};
const SCRIPTS =
  /^(Han|Latin|Greek|Cyrillic|Arabic|Hebrew|Hiragana|Katakana|Hangul|Thai|Devanagari)$/;

const ESCAPES: Record<string, string | undefined> = {
  s: `[${SPACE}]`,
  S: `[^${SPACE}]`,
  h: String.raw`[\t\u180e\p{Zs}]`,
  v: String.raw`[\x0B\f${LINE_END}]`,
  R: String.raw`(?:\r\n|[\x0B\f${LINE_END}])`,
  A: `(?<!${ANY})`,
  z: TEXT_END,
  Z: String.raw`(?=(?:\r\n|[${LINE_END}])?${TEXT_END})(?!(?<=\r)\n)`,
  e: String.raw`\x1b`,
  // Unlike `\w`, Java 17's word boundary knows the letters of every script.
  b: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
  B: `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
};
const UNICODE_WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}`;
const UNICODE_ESCAPES: Record<string, string | undefined> = {
  w: `[${UNICODE_WORD}]`,
  W: `[^${UNICODE_WORD}]`,
  d: String.raw`\p{Nd}`,
  D: String.raw`\P{Nd}`,
  s: String.raw`\p{White_Space}`,
  S: String.raw`\P{White_Space}`,
};

const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\[pP](?:\{[^}]*\}|\w)|\\u\w{4}|\\x\w\w|\\k<\w+>|\\[^]|\[\^?|&&|\(\?<\w+>|\{\d+,?\d*\}|[^]/gu;

const literal = (text: string): string =>
  text.replace(
    /[^\w]/gu,
    (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`,
  );
const otherCase = (letter: string): string =>
  String.fromCharCode(letter.charCodeAt(0) ^ 32);
const isLetter = (token = ""): boolean => /^[a-z]$/i.test(token);

class Translation {
  private depth = 0;
  private readonly tokens: string[];
  private readonly hasIntersection: boolean;
  /** Without the flag `u`, Java ignores the case of ASCII letters only, so we spell both out. */
  private readonly foldsAscii: boolean;

  constructor(
    pattern: string,
    private readonly flags: string,
  ) {
    this.tokens = pattern.match(TOKEN) ?? [];
    this.hasIntersection = this.tokens.includes("&&");
    this.foldsAscii = flags.includes("i") && !/u/i.test(flags);
    if (this.foldsAscii && this.tokens.some((token) => /^\\[1-9k]/.test(token)))
      this.foldsAscii = false;
  }

  get result(): [source: string, flags: string] {
    const source = this.tokens
      .map((token, index) => this.translate(token, index))
      .join("");
    return [source, this.flags.includes("i") && !this.foldsAscii ? "i" : ""];
  }

  private translate(token: string, index: number): string {
    // Each side of an intersection needs brackets of its own.
    const [open, close] = this.hasIntersection ? ["[", "]"] : ["", ""];
    if (token[0] === "\\") return this.escape(token);
    if (token[0] === "[") {
      this.depth++;
      return token + open;
    }
    if (this.depth === 0) return this.outsideClass(token);
    if (token === "&&") return "]&&[";
    if (token !== "]" || this.tokens[index - 1][0] === "[")
      return this.insideClass(token, index);
    this.depth--;
    return close + token;
  }

  private outsideClass(token: string): string {
    const isMultiline = this.flags.includes("m");
    if (token === ".") return this.flags.includes("s") ? ANY : `[^${LINE_END}]`;
    if (token === "^" && isMultiline)
      return `(?<![^${LINE_END}])(?!(?<=\\r)\\n)(?=${ANY})`;
    if (token === "$")
      return isMultiline ? `(?![^${LINE_END}])(?!(?<=\\r)\\n)` : ESCAPES.Z!;
    if (token === "]" || token === "}") return literal(token);
    return this.foldsAscii && isLetter(token)
      ? `[${token}${otherCase(token)}]`
      : token;
  }

  /** JavaScript wants every sign escaped but the dash of a range. */
  private insideClass(token: string, index: number): string {
    if (token === "-") return this.isRange(index) ? "-" : literal(token);
    if (!this.foldsAscii || !isLetter(token) || this.isRange(index + 1))
      return literal(token);
    const first = this.isRange(index - 1) ? this.tokens[index - 2] : token;
    return isLetter(first)
      ? `${token}${otherCase(first)}-${otherCase(token)}`
      : token;
  }

  private isRange(dash: number): boolean {
    const isEdge = (token = "]"): boolean =>
      /^(\[|\]|&&|\\[dDwWsSpPh])/.test(token);
    return (
      this.tokens[dash] === "-" &&
      !isEdge(this.tokens[dash - 1]) &&
      !isEdge(this.tokens[dash + 1]) &&
      !this.isRange(dash - 2)
    );
  }

  private escape(token: string): string {
    const letter = token[1];
    if (letter === "Q") {
      const text = literal(token.slice(2).replace(/\\E$/, ""));
      return this.foldsAscii
        ? text.replace(/\\u\{\w+\}|([a-z])/gi, (all, plain?: string) =>
            plain ? `[${plain}${otherCase(plain)}]` : all,
          )
        : text;
    }
    if (letter === "p" || letter === "P") {
      const name = token.slice(2).replace(/[{}]/g, "");
      if (Object.hasOwn(POSIX_CLASSES, name)) {
        if (this.flags.includes("U")) throw new SyntaxError(token);
        return `[${letter === "P" ? "^" : ""}${POSIX_CLASSES[name]}]`;
      }
      const bare = name.replace(/^Is/, "");
      return `\\${letter}{${SCRIPTS.test(bare) ? `Script=${bare}` : bare}}`;
    }
    const known =
      (this.flags.includes("U") && UNICODE_ESCAPES[letter]) || ESCAPES[letter];
    return known ?? (/\w/.test(letter) ? token : literal(token.slice(1)));
  }
}

export function translateRegex(
  pattern: string,
): [source: string, flags: string] {
  const [inline = "", flags = ""] = /^\(\?([imsuU]+)\)/.exec(pattern) ?? [];
  return new Translation(pattern.slice(inline.length), flags).result;
}
