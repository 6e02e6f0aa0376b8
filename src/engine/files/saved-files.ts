import { checkLimit, LIMITS } from "../limits";
import { childPath, type SavedFile } from "./file-system";
import { inMemory, NamedFiles } from "./named-files";

/** One process's files. What the host cannot keep, as a browser cannot, is held for the run. */
export class SavedFiles extends NamedFiles {
  /** By their whole paths. The driver sends these to the executors. */
  readonly held: SavedFile[] = [];
  private heldBytes = 0;

  override save(folder: string, files: SavedFile[]): boolean {
    if (super.save(folder, files)) return true;
    for (const { bytes } of files) this.heldBytes += bytes.length;
    checkLimit(
      this.heldBytes,
      LIMITS.fileBytes,
      "bytes of saved files in memory",
    );
    this.addFolder(folder);
    this.hold(
      files.map(({ name, bytes }) => ({
        name: childPath(folder, name),
        bytes,
      })),
    );
    return true;
  }

  hold(files: SavedFile[]): void {
    for (const file of files) {
      this.held.push(file);
      this.add(inMemory(file));
    }
  }
}
