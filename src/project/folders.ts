export interface Folder<File> {
  /** Empty for the files that are in no folder. */
  path: string;
  files: File[];
}

export const baseName = (path: string): string =>
  path.slice(path.lastIndexOf("/") + 1);

/** The folder that directly holds a file. */
export const parentOf = (path: string): string =>
  path.slice(0, Math.max(0, path.lastIndexOf("/")));

/** What was dropped to add a file: its outermost folder, or else the file itself. */
export const rootOf = (path: string): string => path.split("/", 1)[0];

/** Folders in the order that they first appear, each with its files in order of name. */
export function byFolder<File extends { name: string }>(
  files: File[],
  folderOf: (name: string) => string = parentOf,
): Folder<File>[] {
  const folders = new Map<string, File[]>();
  for (const file of files) {
    const path = folderOf(file.name);
    if (!folders.has(path)) folders.set(path, []);
    folders.get(path)!.push(file);
  }
  return [...folders].map(([path, held]) => ({
    path,
    files: held.sort((a, b) => a.name.localeCompare(b.name, "en")),
  }));
}
