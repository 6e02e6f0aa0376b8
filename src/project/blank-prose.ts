/** An escape outside a string is passed over, or each quote in `'\'\'…` would start a new search. */
const PROSE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?"""|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'|`[^`]*`|\\./g;

/** Scala or TypeScript with spaces for its comments and the insides of its strings. Offsets hold. */
export function blankProse(code: string): string {
  return code.replace(PROSE, (text) => {
    if (text[0] === "\\") return text;
    const blank = text.replace(/[^\n]/g, " ");
    return text[0] === "/" || text.length < 2
      ? blank
      : text[0] + blank.slice(2) + text[0];
  });
}
