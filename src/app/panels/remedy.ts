export interface Remedy {
  /** The way from a function to the value that cannot travel. */
  chain: string[];
  text: string;
  /** Either of which would do. */
  fixes: string[];
}

const ARROW = " → ";
const TWO_FIXES = /^(.*\.) (?=[^.]+\.$)(Copy [^.]+), or (make [^.]+)\.$/s;

/** Takes an error's advice apart, so that a chain and its fixes can be read as lists. */
export function readRemedy(advice: string): Remedy {
  const arrow = advice.indexOf(ARROW);
  const chainEnd = arrow < 0 ? -1 : advice.indexOf(". ", arrow);
  const reason = chainEnd < 0 ? advice : advice.slice(chainEnd + 2);
  const [, text = reason, first, second] = TWO_FIXES.exec(reason) ?? [];
  return {
    chain: chainEnd < 0 ? [] : advice.slice(0, chainEnd).split(ARROW),
    text,
    fixes: first ? [`${first}.`, `Or ${second}.`] : [],
  };
}
