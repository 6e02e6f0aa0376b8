import { existsSync } from "node:fs";
import { asOnDisk, type NodeFiles } from "../cluster/node/disk";
import type { EncodingChoices, Remark } from "../cluster/node/disk-encodings";
import { encodingCalled, nameOf } from "../encoding/encodings";
import { canonicalName } from "../engine/files/file-system";
import { UsageError } from "./usage";

const FILES_NAMED = 3;

/** Each value of `--encoding` is `ENCODING` or `FILE=ENCODING`. */
export function parseEncodings(
  options: string[],
  mounts: NodeFiles["mounts"] = [],
): EncodingChoices {
  const choices: EncodingChoices = { named: [] };
  for (const option of options) {
    const [, name, label] = /^(?:(.+)=)?(.*)$/s.exec(option)!;
    const encoding = encodingCalled(label);
    if (!encoding)
      throw new UsageError(
        `--encoding takes a name such as utf-8, utf-16le, gbk, shift_jis, windows-1252 or raw, not "${label}"`,
      );
    if (name === undefined) choices.all = encoding;
    else if (isKnown(name, mounts)) choices.named.push({ name, encoding });
    else throw new UsageError(`--encoding ${option}: there is no file ${name}`);
  }
  return choices;
}

function isKnown(name: string, mounts: NodeFiles["mounts"]): boolean {
  const isMounted = mounts.some((mount) =>
    `${canonicalName(name)}/`.startsWith(`${canonicalName(mount.name)}/`),
  );
  return isMounted || existsSync(asOnDisk(name));
}

const WORDING: Record<Remark["kind"], (encoding: string) => string> = {
  mark: (encoding) => `read as ${encoding}, as its byte-order mark says.`,
  choice: (encoding) => `read as ${encoding}, as --encoding says.`,
  guess: (encoding) =>
    `read as ${encoding}, which is a guess. If it is wrong, name the right one with --encoding.`,
  overruled: (encoding) =>
    `read as ${encoding}, as --encoding says, though it looks like UTF-8. --encoding FILE=ENCODING names one file.`,
  damaged: (encoding) =>
    `some bytes are not ${encoding}, and were read as \ufffd.`,
  tidied: () =>
    "read with LF line ends and no byte-order mark. Spark would keep them as they are, and so does --encoding raw.",
};

/** A line for each thing to say, however many threads and files it came from. */
export function describeRemarks(remarks: Remark[]): string[] {
  const pathsOf = new Map<string, Set<string>>();
  for (const { path, kind, encoding = "" } of remarks) {
    const text = WORDING[kind](nameOf(encoding));
    pathsOf.set(text, (pathsOf.get(text) ?? new Set<string>()).add(path));
  }
  const lines = [...pathsOf].map(([text, paths]) => {
    const named = [...paths].sort().slice(0, FILES_NAMED).join(", ");
    const more = paths.size - FILES_NAMED;
    return `${named}${more > 0 ? ` and ${more} more` : ""}: note: ${text}`;
  });
  return lines.sort();
}
