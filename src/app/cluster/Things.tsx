import type { JSX } from "react";
import { formatCount } from "../../views/wording";

export interface Thing {
  name: string;
  detail?: string;
  kind?: string;
}

interface Props<T> {
  label: string;
  items: T[];
  describe(item: T): Thing;
  /** Of a long list, only the latest are shown. */
  most?: number;
}

export function Things<T>({
  label,
  items,
  describe,
  most = 12,
}: Props<T>): JSX.Element {
  const earlier = Math.max(0, items.length - most);
  return (
    <ul className="things" aria-label={label}>
      {earlier > 0 && <li className="rest">{formatCount(earlier)} earlier</li>}
      {items.slice(earlier).map((item, index) => {
        const { name, detail, kind } = describe(item);
        return (
          <li key={earlier + index} className={kind}>
            {name}
            {detail && <small> {detail}</small>}
          </li>
        );
      })}
    </ul>
  );
}
