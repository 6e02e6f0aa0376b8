import type { Phrase } from "./phrase";

export const plainText = (phrases: Phrase[]): string =>
  phrases
    .map((phrase) => (typeof phrase === "string" ? phrase : phrase.code))
    .join("");
