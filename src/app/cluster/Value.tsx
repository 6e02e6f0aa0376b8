import type { JSX } from "react";
import { shorten } from "../../views/text-fit";
import { formatCount } from "../../views/wording";

/** In one row of the driver's strip. */
export const MOST_SLOTS = 8;

/** A value of the program's. Pointing at one that is cut short shows the rest. */
export function Value({
  text,
  limit = 16,
  className,
}: {
  text: string;
  limit?: number;
  className?: string;
}): JSX.Element {
  const short = shorten(text, limit);
  return (
    <code className={className} title={short === text ? undefined : text}>
      {short || '""'}
    </code>
  );
}

/** Ends a list of slots that leaves some out. */
export function More({ count }: { count: number }): JSX.Element | false {
  return count > 0 && <li className="kind">+{formatCount(count)} more</li>;
}
