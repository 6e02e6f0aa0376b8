import * as v from "valibot";
import { load, type Format } from "../stored/formats";
import {
  MAX_FILES_AT_ONCE,
  readingSchema,
  type InputFile,
} from "./input-files";
import type { Program } from "./program";
import { sentProgramSchema, wholeNumber } from "./stored-program";
import { viewpointSchema, type Viewpoint } from "./viewpoint";

// Packed, a project is one line of JSON, and then its files' bytes, one after another.

/** What a link or a project file holds: all that it takes to show someone else the same picture. */
export interface Project {
  program: Program;
  files?: SentFile[];
  viewpoint?: Viewpoint;
}

export type SentFile = Omit<InputFile, "content"> & {
  bytes: Uint8Array<ArrayBuffer>;
};

export type Fault = "cut" | "damaged" | "newer" | "large";

/** A relative path that stays inside whatever folder it is exported to. */
export const isPlainPath = (name: string): boolean =>
  name.split("/").every((part) => !/^\.{0,2}$/.test(part));

const headSchema = v.object({
  program: sentProgramSchema,
  viewpoint: viewpointSchema,
  files: v.optional(
    v.pipe(
      v.array(
        v.object({
          name: v.pipe(v.string(), v.check(isPlainPath)),
          size: wholeNumber,
          reading: v.optional(readingSchema),
        }),
      ),
      v.maxLength(MAX_FILES_AT_ONCE),
      v.check(
        (files) => new Set(files.map(({ name }) => name)).size === files.length,
      ),
    ),
  ),
});

const NEWLINE = 10;

export function pack({
  program,
  files = [],
  viewpoint,
}: Project): Uint8Array<ArrayBuffer> {
  const listed = files.map(({ name, bytes, reading }) => ({
    name,
    size: bytes.length,
    reading,
  }));
  const head = JSON.stringify({
    program: { ...program, guest: undefined },
    viewpoint,
    files: listed.length > 0 ? listed : undefined,
  });
  const parts = [
    new TextEncoder().encode(`${head}\n`),
    ...files.map(({ bytes }) => bytes),
  ];
  return joined(parts);
}

export function joined(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(
    parts.reduce((sum, { length }) => sum + length, 0),
  );
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The JSON of the first line, and the bytes after it. Undefined if there is no such line. */
export function splitHead(
  bytes: Uint8Array<ArrayBuffer>,
): [head: Record<string, unknown>, rest: Uint8Array<ArrayBuffer>] | undefined {
  const end = bytes.indexOf(NEWLINE);
  if (end < 0) return undefined;
  try {
    const json = new TextDecoder().decode(bytes.subarray(0, end));
    return [Object(JSON.parse(json)), bytes.subarray(end + 1)];
  } catch {
    return undefined;
  }
}

export function unpack(
  name: "link" | "project-file",
  version: unknown,
  packed: Uint8Array<ArrayBuffer>,
): Project | Fault {
  const [head, rest] = splitHead(packed) ?? [];
  if (!rest) return "damaged";
  const format: Format<v.InferOutput<typeof headSchema>> = {
    name,
    schema: headSchema,
  };
  const { value, fault } = load(format, { ...head, version });
  if (fault) return fault;
  let at = 0;
  const files = value.files?.map(({ size, ...file }) => ({
    ...file,
    bytes: rest.subarray(at, (at += size)),
  }));
  return at === rest.length ? { ...value, files } : "damaged";
}

export async function toSend({
  content,
  ...file
}: InputFile): Promise<SentFile> {
  return { ...file, bytes: new Uint8Array(await content.arrayBuffer()) };
}

export function received({ bytes, ...file }: SentFile): InputFile {
  return { ...file, content: new Blob([bytes]) };
}
