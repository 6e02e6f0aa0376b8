/** Some whole lines, or a stretch of a very long one that never ends in half a character. */
const BLOCKS = /(?:[^\n]{0,5000}\n){1,200}|[^\n]{1,5000}[\udc00-\udfff]?/g;

/** The browser lays out only the blocks in view, which keeps a long output from freezing the page. */
export function blocksOf(output: string): { text: string; offset: number }[] {
  return [...output.matchAll(BLOCKS)].map((match) => ({
    text: match[0],
    offset: match.index,
  }));
}
