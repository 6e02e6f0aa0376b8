import type { JSX, KeyboardEvent } from "react";

interface Props<T extends string> {
  label: string;
  tabs: readonly T[];
  selected: T;
  onSelect(tab: NoInfer<T>): void;
  /** A number, or a word, to show beside a tab's name. */
  counts?: Partial<Record<NoInfer<T>, number | string>>;
}

export function Tabs<T extends string>({
  label,
  tabs,
  selected,
  onSelect,
  counts,
}: Props<T>): JSX.Element {
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = (tabs.indexOf(selected) + step + tabs.length) % tabs.length;
    onSelect(tabs[next]);
    (event.currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <div
      className="tabs"
      role="tablist"
      aria-label={label}
      onKeyDown={onKeyDown}
    >
      {tabs.map((tab) => (
        <button
          key={tab}
          role="tab"
          aria-selected={tab === selected}
          tabIndex={tab === selected ? 0 : -1}
          onClick={() => onSelect(tab)}
        >
          {tab}
          {counts?.[tab] ? <span className="count">{counts[tab]}</span> : null}
        </button>
      ))}
    </div>
  );
}
