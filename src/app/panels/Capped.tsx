import { useState, type JSX } from "react";
import { formatCount } from "../../views/wording";

const STEP = 50;

/** The first items of a list that may be very long, and a button for more. */
export function Capped<T>({
  items,
  children,
}: {
  items: T[];
  children(item: T, index: number): JSX.Element;
}): JSX.Element {
  const [shown, setShown] = useState(STEP);
  return (
    <>
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <button className="small" onClick={() => setShown(shown * 4)}>
          Show more of the {formatCount(items.length)}
        </button>
      )}
    </>
  );
}
