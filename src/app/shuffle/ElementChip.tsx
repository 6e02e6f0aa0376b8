import type { JSX } from "react";
import { shorten } from "../../views/text-fit";

export function ElementChip({
  text,
  colour,
  limit,
}: {
  text: string;
  colour?: number;
  limit: number;
}): JSX.Element {
  return (
    <code
      className={`shuffled${colour === undefined ? "" : ` key-${colour}`}`}
      title={text}
    >
      {shorten(text, limit) || '""'}
    </code>
  );
}
