import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { SetupError } from "./child";

const filling = new Map<string, Promise<string>>();

/** A folder of the user's cache, which `fill` makes the first time that it is asked for. */
export function cachedFolder(
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const caches = process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache");
  const folder = path.resolve(caches, "shuffleboard", name);
  if (fs.existsSync(folder)) return Promise.resolve(folder);
  if (!filling.has(folder))
    filling.set(
      folder,
      fillDraft(folder, fill).finally(() => filling.delete(folder)),
    );
  return filling.get(folder)!;
}

/** Fills a draft and renames it, so that an interrupted run leaves no half-filled folder. */
async function fillDraft(
  folder: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  let draft: string;
  try {
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    draft = fs.mkdtempSync(`${folder}-draft-`);
  } catch (cause) {
    throw new SetupError(
      `The cache cannot be written (${(cause as Error).message}). Set XDG_CACHE_HOME to a folder that can.`,
    );
  }
  try {
    await fill(draft);
    // Another run may have finished the same work meanwhile.
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Names a cached folder after what it was made from. */
export function fingerprint(files: string[], texts: string[] = []): string {
  const hash = createHash("sha256").update(texts.join("\n"));
  for (const file of files) hash.update(fs.readFileSync(file));
  return hash.digest("hex").slice(0, 12);
}
