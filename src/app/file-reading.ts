import { ENCODING_NAMES, nameOf, RAW } from "../encoding/encodings";
import type { InputFile } from "../project/input-files";
import type { Choice } from "./Choice";

// How the page speaks of a text file's encoding.

const BASES = {
  mark: ", as its byte-order mark says",
  valid: "",
  guess: ", which is a guess",
  choice: ", as you chose",
};

export function isDoubtful({ reading }: InputFile): boolean {
  return (
    reading !== undefined && (reading.basis === "guess" || reading.isDamaged)
  );
}

/** "read as Shift-JIS, which is a guess". */
export function howRead(file: InputFile): string {
  const { encoding, basis, isDamaged } = file.reading!;
  const how =
    encoding === RAW
      ? "read byte for byte, as Spark reads it"
      : `read as ${nameOf(encoding)}${BASES[basis]}`;
  return isDamaged ? `${how}. Some bytes do not fit, and became \ufffd` : how;
}

/** "Shift-JIS (guess)". */
export function encodingLabel({ reading }: InputFile): string {
  if (!reading) return "sequence file";
  const { encoding, basis, isDamaged } = reading;
  const doubt = isDamaged
    ? " (bad bytes)"
    : basis === "guess"
      ? " (guess)"
      : "";
  return nameOf(encoding) + doubt;
}

export function encodingChoice(
  { name, reading }: InputFile,
  choose: (encoding: string) => void,
): Choice {
  const value = reading!.encoding;
  const options = { ...ENCODING_NAMES, [value]: nameOf(value) };
  return { label: `Encoding of ${name}`, value, options, choose };
}
