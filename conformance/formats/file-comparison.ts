import type { Folder } from "../folder";

const SYNC_MARKER_LENGTH = 16;
/** The flags for compression and the count of metadata, between the class names and the marker. */
const SETTINGS_LENGTH = 6;

/** Files must be equal byte for byte, but for the random marker of a sequence file. */
export function fileDifferences(sparks: Folder, actual: Folder): string[] {
  const names = new Set([...Object.keys(sparks), ...Object.keys(actual)]);
  // Hadoop keeps a checksum beside each file on a local disk, and reads files that have none.
  return [...names]
    .filter((name) => !name.endsWith(".crc"))
    .flatMap((name) => {
      if (!(name in actual)) return `${name} is missing`;
      if (!(name in sparks)) return `${name} is not among the files expected`;
      return withoutMarker(sparks[name]) === withoutMarker(actual[name])
        ? []
        : `${name} has other bytes`;
    });
}

function withoutMarker(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString("latin1");
  if (!text.startsWith("SEQ")) return text;
  const afterName = (start: number): number => start + 1 + bytes[start];
  const start = afterName(afterName("SEQ6".length)) + SETTINGS_LENGTH;
  const marker = text.slice(start, start + SYNC_MARKER_LENGTH);
  return text.replaceAll(marker, "<marker>");
}
