import type { JSX } from "react";
import type { Phrase } from "../views/phrase";

export function Sentence({ phrases }: { phrases: Phrase[] }): JSX.Element {
  return (
    <>
      {phrases.map((phrase, index) =>
        typeof phrase === "string" ? (
          phrase
        ) : (
          <code key={index}>{phrase.code}</code>
        ),
      )}
    </>
  );
}
