import { twins } from "./examples";
import { baseName } from "./folders";
import type { Twins } from "./program";

/** A small data set, made up for Shuffleboard, and a program that reads it. */
export interface Sample {
  title: string;
  files: string[];
  code: Twins;
}

const TEXTS = import.meta.glob<string>("./sample-data/*", {
  query: "?raw",
  import: "default",
});

export const SAMPLES: Sample[] = [
  {
    title: "A short story",
    files: ["samples/ferry.txt"],
    code: twins("sample-story"),
  },
  {
    title: "A web log",
    files: ["samples/access.log"],
    code: twins("sample-log"),
  },
  {
    title: "Two tables that join",
    files: ["samples/readers.csv", "samples/loans.csv"],
    code: twins("sample-tables"),
  },
  {
    title: "A link graph",
    files: ["samples/links.txt"],
    code: twins("sample-links"),
  },
];

export async function loadSample(
  name: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const text = await TEXTS[`./sample-data/${baseName(name)}`]();
  return new TextEncoder().encode(text);
}

/** The sample files that a program names, except where the user has a file of that name. */
export function samplesNamedIn(
  code: string,
  isTaken: (name: string) => boolean,
): Promise<{ name: string; bytes: Uint8Array<ArrayBuffer> }[]> {
  const names = SAMPLES.flatMap(({ files }) => files).filter(
    (name) => code.includes(name) && !isTaken(name),
  );
  return Promise.all(
    names.map(async (name) => ({ name, bytes: await loadSample(name) })),
  );
}
