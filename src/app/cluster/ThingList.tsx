import type { JSX } from "react";
import { formatCount } from "../../views/wording";
import type { Thing } from "./things";

/** Of a longer list, only the latest are shown. */
const MOST = 8;

export function ThingList({
  label,
  things,
}: {
  label: string;
  things: Thing[];
}): JSX.Element {
  const earlier = Math.max(0, things.length - MOST);
  return (
    <ul className="things" aria-label={label}>
      {earlier > 0 && <li className="rest">{formatCount(earlier)} earlier</li>}
      {things.slice(earlier).map(({ name, detail, kind }, index) => (
        <li key={earlier + index} className={kind}>
          {name} {detail && <small>{detail}</small>}
        </li>
      ))}
    </ul>
  );
}
