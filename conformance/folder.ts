import * as fs from "node:fs";
import path from "node:path";

/** The bytes of each file under a folder, by its relative path with `/` between the names. */
export type Folder = Record<string, Uint8Array>;

export function readFolder(root: string, under = ""): Folder {
  const names = fs
    .readdirSync(path.join(root, under), { recursive: true, encoding: "utf8" })
    .map((name) => path.posix.join(under, ...name.split(path.sep)))
    .filter((name) => fs.statSync(path.join(root, name)).isFile())
    .sort();
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(path.join(root, name))]),
  );
}

export function writeFolder(root: string, files: Folder): void {
  for (const [name, bytes] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes);
  }
}
