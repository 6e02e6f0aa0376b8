import type { JSX } from "react";

export interface Choice {
  label: string;
  value: string;
  /** What each value is called. */
  options: Record<string, string>;
  choose(value: string): void;
}

export function ChoiceMenu({
  label,
  value,
  options,
  choose,
}: Choice): JSX.Element {
  return (
    <select
      className="small"
      aria-label={label}
      value={value}
      onChange={({ target }) => choose(target.value)}
    >
      {Object.entries(options).map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ))}
    </select>
  );
}
