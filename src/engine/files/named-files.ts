import {
  canonicalName,
  type FileSystem,
  type SavedFile,
  type TextFile,
} from "./file-system";

export interface NamedFile {
  name: string;
  size: number;
  read(start: number, end: number): Uint8Array;
}

export function inMemory({ name, bytes }: SavedFile): NamedFile {
  return {
    name,
    size: bytes.length,
    read: (start, end) => bytes.subarray(start, end),
  };
}

/** Files known by name, in front of another file system. Their folders follow from their names. */
export class NamedFiles implements FileSystem {
  private readonly files = new Map<string, NamedFile>();
  private readonly folders = new Map<string, Set<string>>();

  constructor(
    protected readonly behind: FileSystem,
    files: NamedFile[] = [],
  ) {
    for (const file of files) this.add(file);
  }

  add(file: NamedFile): void {
    const name = canonicalName(file.name);
    this.files.set(name, file);
    this.enter(name);
  }

  /** For a folder that holds no file to give it away. */
  addFolder(path: string): void {
    const name = canonicalName(path);
    if (!this.folders.has(name)) this.folders.set(name, new Set());
    this.enter(name);
  }

  /** Lists a name in its folder, and so on upwards. */
  private enter(name: string): void {
    const parts = name.split("/");
    parts.forEach((part, depth) => {
      const folder = parts.slice(0, depth).join("/");
      this.folders.set(
        folder,
        (this.folders.get(folder) ?? new Set<string>()).add(part),
      );
    });
  }

  stat(path: string): ReturnType<FileSystem["stat"]> {
    const name = canonicalName(path);
    const file = this.files.get(name);
    if (file) return { size: file.size, isFolder: false };
    return this.folders.has(name)
      ? { size: 0, isFolder: true }
      : this.behind.stat(path);
  }

  list(path: string): string[] {
    const others = this.behind.stat(path)?.isFolder
      ? this.behind.list(path)
      : [];
    return [
      ...new Set([...(this.folders.get(canonicalName(path)) ?? []), ...others]),
    ];
  }

  read(path: string, start: number, end: number): Uint8Array {
    return (
      this.files.get(canonicalName(path))?.read(start, end) ??
      this.behind.read(path, start, end)
    );
  }

  asText(path: string): TextFile | undefined {
    return this.files.has(canonicalName(path))
      ? undefined
      : this.behind.asText?.(path);
  }

  qualify(path: string): string {
    return this.behind.qualify(path);
  }

  missingFileAdvice(): string {
    return this.behind.missingFileAdvice();
  }

  save(folder: string, files: SavedFile[]): boolean {
    return this.behind.save?.(folder, files) ?? false;
  }
}
