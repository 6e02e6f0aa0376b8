import { resolve } from "node:path";
import {
  BroadcastChannel,
  receiveMessageOnPort,
  type MessagePort,
} from "node:worker_threads";
import {
  detect,
  guessAmongAsciiSupersets,
  markedEncoding,
} from "../../encoding/detect";
import { decodeValidUtf8, RAW, type Reading } from "../../encoding/encodings";
import { binaryKind, TextError } from "../../encoding/file-kind";
import { EngineError } from "../../engine/errors";
import { canonicalName, type FileSystem } from "../../engine/files/file-system";
import { TextFiles, type Excerpt } from "../text-files";
import { disk, type NodeFiles } from "./disk";

/** What the user said of encodings. */
export interface EncodingChoices {
  /** For every file without a byte-order mark. */
  all?: string;
  /** For a file or a folder, by the program's name for it or by its path on the disk. */
  named: { name: string; encoding: string }[];
}

/** Something that the user should know of how a file was read. */
export interface Remark {
  path: string;
  kind: Exclude<Reading["basis"], "valid"> | "damaged" | "tidied" | "overruled";
  encoding?: string;
}

const CHANNEL = "shuffleboard.encodings";

/** Hears what any thread remarks. The function that it returns stops that, and gives it all. */
export function collectRemarks(): () => Remark[] {
  const channel = new BroadcastChannel(CHANNEL);
  const remarks: Remark[] = [];
  channel.onmessage = ({ data }) => remarks.push(data);
  return () => {
    // Node takes a channel here too, though its types do not say so.
    const port = channel as unknown as MessagePort;
    for (let late; (late = receiveMessageOnPort(port));)
      remarks.push(late.message);
    channel.close();
    return remarks;
  };
}

function broadcast(remark: Remark): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(remark);
  channel.close();
}

/** The disk, with each text file read in its own encoding. */
export function decodedDisk(
  files: NodeFiles,
  remark: (remark: Remark) => void = broadcast,
): FileSystem {
  return new TextFiles(disk(files), {
    of(path, excerpt) {
      const named = encodingNamedFor(path, files);
      const all = files.encodings?.all;
      if ((named ?? all) === RAW) return RAW;
      const bytes = excerpt.bytes();
      if (binaryKind(bytes) === "sequence") return RAW;
      const { encoding, basis }: Reading = named
        ? { encoding: named, basis: "choice" }
        : readingOf(path, bytes, excerpt.part, all);
      if (basis === "valid" || (encoding === "utf-8" && basis !== "guess"))
        return encoding;
      const overrules = basis === "choice" && !named && isBeyondAscii(bytes);
      remark({ path, encoding, kind: overrules ? "overruled" : basis });
      return encoding;
    },
    onDamaged: (path, encoding) => remark({ path, kind: "damaged", encoding }),
    onTidied: (path) => remark({ path, kind: "tidied" }),
  });
}

/** Whether they are UTF-8 that another encoding will garble. */
function isBeyondAscii(bytes: Uint8Array): boolean {
  return /\P{ASCII}/u.test(decodeValidUtf8(bytes, true) ?? "");
}

function readingOf(
  path: string,
  bytes: Uint8Array,
  part: Excerpt["part"],
  chosen: string | undefined,
): Reading {
  const marked = markedEncoding(bytes);
  if (chosen && !marked) return { encoding: chosen, basis: "choice" };
  if (part === "later" && !marked)
    return { encoding: guessAmongAsciiSupersets(bytes), basis: "guess" };
  try {
    return detect(bytes, part === "start");
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    throw new EngineError(
      "IOException",
      `Cannot read ${path}: ${error.message}.`,
      {
        advice:
          "With --encoding raw its bytes are read all the same, as Spark reads them.",
      },
    );
  }
}

/** The last choice that names the file, or a folder that holds it. */
export function encodingNamedFor(
  path: string,
  { directory, mounts, encodings }: NodeFiles,
): string | undefined {
  const placeOf = (name: string): string => {
    const wanted = canonicalName(name);
    for (const mount of mounts) {
      const rest = below(canonicalName(mount.name), wanted);
      if (rest !== undefined) return resolve(directory, mount.path + rest);
    }
    return resolve(directory, name.replace(/^file:(\/\/)?/, ""));
  };
  const keyOf = (name: string) =>
    canonicalName(placeOf(name).replaceAll("\\", "/"));
  return encodings?.named.findLast(
    ({ name }) => below(keyOf(name), keyOf(path)) !== undefined,
  )?.encoding;
}

/** What follows `outer` in a path that is it or lies in it. */
function below(outer: string, path: string): string | undefined {
  return `${path}/`.startsWith(`${outer}/`)
    ? path.slice(outer.length)
    : undefined;
}
