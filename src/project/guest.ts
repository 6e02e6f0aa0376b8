import * as v from "valibot";
import type { Format } from "../stored/formats";
import { checksum } from "./checksum";
import { rootOf } from "./folders";
import { fileSchema, type InputFile } from "./input-files";
import type { Guest } from "./program";
import type { SentFile } from "./project";

// Which files a stranger's program sees.

/** The files that came with a program, once a draft needs them. They are kept apart from the user's own. */
export const GUEST_FILES: Format<{ files: InputFile[] }> = {
  name: "guest-files",
  schema: v.object({ files: v.array(fileSchema) }),
};

/** The same files get the same id, so opening them again takes no more room. */
export function guestWith(files: SentFile[] = []): Guest {
  if (files.length === 0) return { allowed: [] };
  const listing = files.map(({ name, bytes, reading }) => [
    name,
    bytes.length,
    reading,
  ]);
  const contents = checksum(...files.map(({ bytes }) => bytes));
  const id = `${checksum(JSON.stringify(listing))}-${contents}`;
  return { files: id, allowed: [] };
}

export const rootsOf = (files: InputFile[]): string[] => [
  ...new Set(files.map(({ name }) => rootOf(name))),
];

/** A file of the user's that is allowed takes the place of one that came along under its name. */
export function readableBy(
  guest: Guest | undefined,
  own: InputFile[],
  brought: InputFile[],
): InputFile[] {
  if (!guest) return own;
  const allowed = own.filter(({ name }) =>
    guest.allowed.includes(rootOf(name)),
  );
  const taken = rootsOf(allowed);
  return [
    ...brought.filter(({ name }) => !taken.includes(rootOf(name))),
    ...allowed,
  ];
}

/** The user's files that a program finds nothing in the place of. */
export function withheldFrom(
  guest: Guest | undefined,
  own: InputFile[],
  brought: InputFile[],
): InputFile[] {
  const found = rootsOf(readableBy(guest, own, brought));
  return own.filter(({ name }) => !found.includes(rootOf(name)));
}
