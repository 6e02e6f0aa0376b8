import { useState, type JSX } from "react";
import { formatCount } from "../../views/wording";
import { Icon } from "../Icon";

/** One page of a list that may be very long, and the buttons that turn it, if it needs any. */
export function usePage<T>(
  items: T[],
  size: number,
  noun: string,
): [page: T[], pager: JSX.Element | false] {
  const [turned, setTurned] = useState({ items, start: 0 });
  const start = turned.items === items ? turned.start : 0;
  const end = Math.min(start + size, items.length);
  const turn = (label: string, icon: "back" | "next", to: number) => {
    const isPast = to < 0 || to >= items.length;
    return (
      <button
        className="small square"
        aria-label={`${label} ${noun}`}
        aria-disabled={isPast}
        onClick={() => isPast || setTurned({ items, start: to })}
      >
        <Icon name={icon} />
      </button>
    );
  };
  return [
    items.slice(start, end),
    items.length > size && (
      <div className="log-pager">
        <span role="status">
          {formatCount(start + 1)}–{formatCount(end)} of{" "}
          {formatCount(items.length)} {noun}
        </span>
        {turn("Previous", "back", start - size)}
        {turn("Next", "next", end)}
      </div>
    ),
  ];
}
