import { formatCount } from "../views/wording";

const NAMES_SHOWN = 3;

/** "a.txt, b.txt, c.txt and 2 more". */
export function listNames(names: string[]): string {
  const more = names.length - NAMES_SHOWN;
  return new Intl.ListFormat("en-GB").format(
    more > 0
      ? [...names.slice(0, NAMES_SHOWN), `${formatCount(more)} more`]
      : names,
  );
}
