import {
  useLayoutEffect,
  useRef,
  useState,
  type JSX,
  type KeyboardEvent,
} from "react";

const MOVES: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

interface Props {
  items: string[];
  rest?: string;
  selected?: number;
  onPick?(item: number): void;
}

/** What one action returned. However long, it is one tab stop, and the arrow keys move in it. */
export function ResultItems({
  items,
  rest,
  selected,
  onPick,
}: Props): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const [focused, setFocused] = useState(0);
  const current = Math.min(focused, items.length - 1);
  useLayoutEffect(() => {
    if (selected !== undefined)
      list.current!.children[selected]?.scrollIntoView({ block: "nearest" });
  }, [selected]);

  const move = (event: KeyboardEvent) => {
    const by = MOVES[event.key];
    if (by === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const next = Math.min(Math.max(0, current + by), items.length - 1);
    list.current!.querySelectorAll("button")[next].focus();
  };

  return (
    <ul ref={list} onKeyDown={move}>
      {items.map((text, index) => (
        <li key={index}>
          {onPick ? (
            <button
              tabIndex={index === current ? 0 : -1}
              aria-pressed={index === selected}
              onFocus={() => setFocused(index)}
              onClick={() => onPick(index)}
            >
              {text.trim() ? text : `"${text}"`}
            </button>
          ) : (
            <span>{text}</span>
          )}
        </li>
      ))}
      {rest && <li className="rest">{rest}</li>}
    </ul>
  );
}
