export interface Remedy {
  /** The way from a function to the value that cannot travel. */
  chain: string[];
  text: string;
  /** Either of which would do. */
  fixes: string[];
}

const CHAIN = /^(.+? → .+?)\. (?=\S)(.*)$/s;
const TWO_FIXES = /^(.*\.) (Copy [^.]+), or (make [^.]+)\.$/s;

/** Takes an error's advice apart, so that a chain and its fixes can be read as lists. */
export function readRemedy(advice: string): Remedy {
  const [, chain, reason = advice] = CHAIN.exec(advice) ?? [];
  const [, text = reason, first, second] = TWO_FIXES.exec(reason) ?? [];
  return {
    chain: chain?.split(" → ") ?? [],
    text,
    fixes: first ? [`${first}.`, `Or ${second}.`] : [],
  };
}
