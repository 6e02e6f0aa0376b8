import type { JSX } from "react";
import { Sentence } from "../Sentence";

/** Text in which backticks mark code. */
export function Prose({ text }: { text: string }): JSX.Element {
  const phrases = text
    .split("`")
    .map((part, index) => (index % 2 === 0 ? part : { code: part }));
  return <Sentence phrases={phrases} />;
}
