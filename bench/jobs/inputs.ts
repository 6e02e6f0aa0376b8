import { closeSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";

const VOCABULARY = 50_000;
const WORDS_PER_LINE = 10;
const RECORDS_PER_KEY = 10;
const LINES_PER_WRITE = 50_000;

/** Lehmer's generator: every run of the benchmark reads the same bytes. */
function seeded(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff;
}

/** Writes the files that the workloads read, each with about `records` records. */
export function writeInputs(
  folder: string,
  records: number,
  only?: string,
): void {
  const random = seeded();
  const below = (bound: number) => Math.floor(random() * bound);
  const keys = records / RECORDS_PER_KEY;
  // As in prose, a word is about as rare as its rank is high.
  const word = () => (Math.floor(VOCABULARY ** random()) * 7919).toString(36);
  const files: Record<string, [lines: number, (index: number) => string]> = {
    "words.txt": [
      records / WORDS_PER_LINE,
      () => Array.from({ length: WORDS_PER_LINE }, word).join(" "),
    ],
    "pairs.txt": [records, () => `${below(keys)} ${below(1000)}`],
    "names.txt": [keys, (key) => `${key} ${word()}`],
    "links.txt": [
      records,
      () => `${below(keys)} ${Math.floor(keys * random() ** 2)}`,
    ],
  };
  for (const [name, [lines, lineAt]] of Object.entries(files)) {
    if (only && name !== only) continue;
    const file = openSync(join(folder, name), "w");
    for (let start = 0; start < lines; start += LINES_PER_WRITE) {
      const length = Math.min(LINES_PER_WRITE, lines - start);
      const some = Array.from({ length }, (_, i) => `${lineAt(start + i)}\n`);
      writeSync(file, some.join(""));
    }
    closeSync(file);
  }
}
