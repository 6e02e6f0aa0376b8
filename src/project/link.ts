import { deflateSync, Inflate } from "fflate";
import { isNewer, versionOf } from "../stored/formats";
import { checksum } from "./checksum";
import { placeIn, type Place } from "./place";
import { DEFAULT_SETTINGS, type LanguageId, type Program } from "./program";
import { joined, pack, unpack, type Fault, type Project } from "./project";

// A link keeps its program in the fragment, which no server sees. There are two forms:
// - `#lang=ts&code=…`, for writing by hand;
// - `#v=1&p=LENGTH.CHECK.DATA`, which Share writes. DATA is the packed project, deflated, in
//   base64url. Its length and checksum tell a cut-off link from a mangled one.
//
// A link may instead name a lesson or an operation's example: see `place.ts`.
// Other parameters are others' business.

/** With files in it. Browsers take far more, but mail and chat programs do not. */
export const LONGEST_LINK = 16_000;
/** Files beyond this are not worth trying to compress into a link. */
export const MOST_LINKED_BYTES = 1_000_000;
const MAX_INFLATED_BYTES = 8_000_000;

export type OpenedLink = Project | { place: Place } | { message: string };

const MESSAGES: Record<Fault, string> = {
  cut: "This link is cut off. Copy the whole of it and try again.",
  damaged:
    "This link is damaged, so its program cannot be read. Ask for it again.",
  newer:
    "This link was made by a newer Shuffleboard. Reload or update this one to open it.",
  large: "This link holds more than 8 MB, which is too much to open.",
};

export function shareLink(
  base: string,
  program: Program,
  rest?: Omit<Project, "program">,
): string {
  const packed = pack({ ...rest, program });
  const data = toBase64Url(deflateSync(packed, { level: 9 }));
  const url = new URL(base);
  url.hash = `v=${versionOf("link")}&p=${data.length.toString(36)}.${checksum(data)}.${data}`;
  return url.href;
}

/** Undefined if the project's files make it too long. Code alone always gets a link. */
export function linkIfShort(
  base: string,
  { program, files = [], viewpoint }: Project,
): string | undefined {
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (size > MOST_LINKED_BYTES) return undefined;
  const link = shareLink(base, program, { files, viewpoint });
  return files.length === 0 || link.length <= LONGEST_LINK ? link : undefined;
}

/** Undefined when the fragment is not a link to a program. */
export function openLink(fragment: string): OpenedLink | undefined {
  // Not URLSearchParams: it would read a hand-written `a+b` as `a b`.
  const parameters = new Map(
    fragment
      .replace(/^#/, "")
      .split("&")
      .map((pair) => {
        const [name, ...value] = pair.split("=");
        return [name, value.join("=")];
      }),
  );
  const has = (...names: string[]) =>
    names.some((name) => parameters.has(name));
  if (has("code", "lesson", "reference")) return openWritten(parameters);
  if (!has("v", "p", "lang")) return undefined;
  const opened = openShared(Number(parameters.get("v")), parameters.get("p"));
  return typeof opened === "string" ? { message: MESSAGES[opened] } : opened;
}

function openWritten(parameters: Map<string, string>): OpenedLink {
  const lang = parameters.get("lang") ?? "ts";
  const language = lang === "js" ? "ts" : lang;
  if (language !== "ts" && language !== "scala") {
    return {
      message: `This link's language is "${lang.slice(0, 20)}"; it must be ts or scala.`,
    };
  }
  const code = parameters.get("code");
  return code === undefined
    ? { place: placeIn(parameters, language) }
    : openPlain(language, code);
}

function openPlain(language: LanguageId, code: string): OpenedLink {
  try {
    return {
      program: {
        language,
        code: decodeURIComponent(code),
        settings: DEFAULT_SETTINGS,
      },
    };
  } catch {
    return {
      message:
        "This link's code is cut off, or was not written with encodeURIComponent.",
    };
  }
}

function openShared(version: number, payload = ""): Project | Fault {
  if (isNewer("link", { version })) return "newer";
  // A mail program may have wrapped it.
  const [digits, sum, data] = payload
    .replace(/%(20|0A|0D)|\s/gi, "")
    .split(".") as (string | undefined)[];
  const length = parseInt(digits!, 36);
  if (data === undefined) return payload.length < 20 ? "cut" : "damaged";
  // Mail and chat programs often leave the sentence's last mark on a link.
  const whole = data.slice(0, length);
  if (checksum(whole) !== sum) return data.length < length ? "cut" : "damaged";
  try {
    const packed = inflateWithin(fromBase64Url(whole), MAX_INFLATED_BYTES);
    return packed ? unpack("link", version, packed) : "large";
  } catch {
    return "damaged";
  }
}

/** A little at a time, so that a small link cannot swell to fill the memory. */
function inflateWithin(
  bytes: Uint8Array,
  limit: number,
): Uint8Array<ArrayBuffer> | undefined {
  const STEP = 1024;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  for (let start = 0; start < bytes.length && size <= limit; start += STEP) {
    inflate.push(
      bytes.subarray(start, start + STEP),
      start + STEP >= bytes.length,
    );
  }
  return size <= limit ? joined(chunks) : undefined;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join(
    "",
  );
  return btoa(binary)
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
