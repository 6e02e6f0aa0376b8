import { existsSync } from "node:fs";
import { asOnDisk, mounted } from "../cluster/node/disk";
import {
  encodingNamedFor,
  type EncodingChoices,
} from "../cluster/node/disk-encodings";
import { markedEncoding } from "../encoding/detect";
import { RAW } from "../encoding/encodings";
import { TextError } from "../encoding/file-kind";
import { canonicalName } from "../engine/files/file-system";
import { importFile } from "../project/file-import";
import { MAX_FILE_BYTES, MAX_FILES_AT_ONCE } from "../project/input-files";
import { isPlainPath, toSend, type SentFile } from "../project/project";
import { describeRemarks } from "./encodings";
import type { Mount } from "./mounts";
import { reasonFor, UsageError } from "./usage";

/** What `--file` names, each file with the encoding that `run` would read it in. */
export async function linkedFiles(
  mounts: Mount[],
  encodings: EncodingChoices,
): Promise<SentFile[]> {
  const found = new Map(
    mounts.flatMap(({ name, path }) =>
      mounted(name, asOnDisk(path))
        // Such as `.git`, which Spark would not read and nobody means to send.
        .filter((file) => !file.name.slice(name.length - 1).includes("/."))
        .map((file) => [canonicalName(file.name), file] as const),
    ),
  );
  if (found.size > MAX_FILES_AT_ONCE)
    throw new UsageError(`--file names more than ${MAX_FILES_AT_ONCE} files`);

  const files: SentFile[] = [];
  for (const [name, { size, read }] of found) {
    if (!isPlainPath(name))
      throw new UsageError(`a link cannot hold a file named "${name}"`);
    try {
      if (size > MAX_FILE_BYTES) throw new TextError("it is over 100 MB");
      const bytes = new Uint8Array(read(0, size));
      const { all } = encodings;
      const chosen =
        encodingNamedFor(name, { directory: ".", mounts, encodings }) ??
        (all !== RAW && markedEncoding(bytes) ? undefined : all);
      const file = await importFile(new Blob([bytes]), name, chosen);
      const { encoding, basis } = file.reading ?? {};
      if (basis === "guess")
        console.error(
          describeRemarks([{ path: name, encoding, kind: basis }])[0],
        );
      files.push(await toSend(file));
    } catch (error) {
      throw new UsageError(`cannot read ${name}: ${reasonFor(error)}`);
    }
  }
  return files;
}

/** The strings in some code that are paths on this disk, which the page will not have. */
export function leftOnDisk(code: string, files: SentFile[]): string[] {
  const strings = [...code.matchAll(/\(\s*["']([^"'\n]{1,255})["']/g)];
  return [...new Set(strings.map(([, text]) => text))].filter((path) => {
    const name = canonicalName(path);
    const isSent = files.some((file) => `${file.name}/`.startsWith(`${name}/`));
    return name !== "" && !isSent && existsSync(path);
  });
}
