import { deflateSync, Inflate } from "fflate";
import { placeIn, type Place } from "./place";
import { DEFAULT_SETTINGS, type LanguageId, type Program } from "./program";
import { restoreProgram, storeProgram } from "./stored-program";

/**
 * A link keeps its program in the fragment, which no server sees. There are two forms:
 * - `#lang=ts&code=…`, for writing by hand;
 * - `#v=1&p=CHECK.DATA`, which Share writes. DATA is the stored program's JSON, deflated, in
 *   base64url. CHECK is DATA's length and hash, which tell a cut-off link from a mangled one.
 *
 * A link may instead name a lesson or an operation's example: see `place.ts`.
 */
const LINK_VERSION = 1;
const MAX_INFLATED_BYTES = 8_000_000;

export type OpenedLink =
  { program: Program } | { place: Place } | { message: string };

const MESSAGES = {
  cut: "This link is cut off. Copy the whole of it and try again.",
  damaged:
    "This link is damaged, so its program cannot be read. Ask for it again.",
  newer:
    "This link was made by a newer Shuffleboard. Reload or update this one to open it.",
  large: "This link holds more than 8 MB, which is too much to open.",
};

export function shareLink(base: string, program: Program): string {
  const json = new TextEncoder().encode(JSON.stringify(storeProgram(program)));
  const data = toBase64Url(deflateSync(json, { level: 9 }));
  const url = new URL(base);
  url.hash = `v=${LINK_VERSION}&p=${data.length.toString(36)}.${checksum(data)}.${data}`;
  return url.href;
}

/** Undefined when the fragment is not a link to a program. */
export function openLink(fragment: string): OpenedLink | undefined {
  // Not URLSearchParams: it would read a hand-written `a+b` as `a b`.
  const parameters = new Map(
    fragment
      .replace(/^#/, "")
      .split("&")
      .map((pair) => [
        pair.split("=", 1)[0],
        pair.slice(pair.indexOf("=") + 1),
      ]),
  );
  if (["code", "lesson", "reference"].some((name) => parameters.has(name)))
    return openWritten(parameters);
  if (!parameters.has("v")) return undefined;
  if (Number(parameters.get("v")) > LINK_VERSION)
    return { message: MESSAGES.newer };
  return openShared(parameters.get("p") ?? "");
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

function openShared(payload: string): OpenedLink {
  const [length, sum, data] = payload.split(".") as (string | undefined)[];
  if (data === undefined || data.length < parseInt(length!, 36))
    return { message: MESSAGES.cut };
  // Mail and chat programs often leave the sentence's last mark on a link.
  const whole = data.slice(0, parseInt(length!, 36));
  if (checksum(whole) !== sum) return { message: MESSAGES.damaged };
  try {
    const json = inflateWithin(fromBase64Url(whole), MAX_INFLATED_BYTES);
    if (json === undefined) return { message: MESSAGES.large };
    const restored = restoreProgram(JSON.parse(json));
    return "program" in restored
      ? restored
      : { message: MESSAGES[restored.fault] };
  } catch {
    return { message: MESSAGES.damaged };
  }
}

/** A little at a time, so that a small link cannot swell to fill the memory. */
function inflateWithin(bytes: Uint8Array, limit: number): string | undefined {
  const STEP = 1024;
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  const inflate = new Inflate((chunk, last) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !last });
  });
  for (let start = 0; start < bytes.length && size <= limit; start += STEP) {
    inflate.push(
      bytes.subarray(start, start + STEP),
      start + STEP >= bytes.length,
    );
  }
  return size <= limit ? text : undefined;
}

/** 32-bit FNV-1a. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++)
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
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
