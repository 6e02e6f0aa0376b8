import { isNewer, versionOf } from "../stored/formats";
import { checksum } from "./checksum";
import {
  joined,
  pack,
  splitHead,
  unpack,
  type Fault,
  type Project,
} from "./project";

// A project file is a line of JSON that says what it is, and then the packed project.
// It is not compressed, so it cannot swell when it is opened.

export const PROJECT_EXTENSION = ".shuffleboard";
export const MAX_PROJECT_BYTES = 200_000_000;

const FORMAT = "shuffleboard-project";
const START = `{"format":"${FORMAT}"`;

/** Each goes on from the file's name and a colon. */
export const PROJECT_FAULTS: Record<Fault, string> = {
  cut: "this project file is cut off. Copy or download it again",
  damaged: "this project file is damaged. Ask for it again",
  newer:
    "a newer Shuffleboard wrote this project file. Reload or update this one to open it",
  large: "a project file holds at most 200 MB",
};

/** Throws for a project that could not be opened again. */
export function encodeProjectFile(project: Project): Uint8Array<ArrayBuffer> {
  const packed = pack(project);
  const label = JSON.stringify({
    format: FORMAT,
    version: versionOf("project-file"),
    size: packed.length,
    check: checksum(packed),
  });
  const file = joined([new TextEncoder().encode(`${label}\n`), packed]);
  if (file.length > MAX_PROJECT_BYTES) throw new Error(PROJECT_FAULTS.large);
  return file;
}

/** By its ending or, since mail and chat programs rename files, by how it starts. */
export async function isProjectFile(file: File): Promise<boolean> {
  const start = file.slice(0, START.length);
  return (
    file.name.toLowerCase().endsWith(PROJECT_EXTENSION) ||
    (await start.text().catch(() => "")) === START
  );
}

export function decodeProjectFile(
  bytes: Uint8Array<ArrayBuffer>,
): Project | Fault {
  const [label, packed] = splitHead(bytes) ?? [];
  if (!label || !packed) {
    const start = new TextDecoder().decode(bytes.subarray(0, 200));
    const isCut = START.startsWith(start.slice(0, START.length));
    return isCut && !start.includes("\n") ? "cut" : "damaged";
  }
  if (label.format !== FORMAT) return "damaged";
  if (isNewer("project-file", label)) return "newer";
  if (packed.length < Number(label.size)) return "cut";
  if (checksum(packed) !== label.check) return "damaged";
  return unpack("project-file", label.version, packed);
}
