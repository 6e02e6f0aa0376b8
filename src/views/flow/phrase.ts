import { shorten } from "../text-fit";

/** A piece of a sentence. */
export type Phrase = string | { code: string };

export const code = (text: string, limit = 32): Phrase => ({
  code: shorten(text, limit),
});
