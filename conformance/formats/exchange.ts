/**
 * An *exchange* is a folder here with a program that writes files and one that reads them, so that
 * each of Spark and our engine can read what the other wrote. Beside them lie the files as Spark
 * wrote them, and the recording of Spark reading those.
 */
import { unzipSync, zipSync } from "fflate";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Folder } from "../folder";
import { loadVersions, type Program } from "../program";
import { RecordingFile } from "../recording";

export class Exchange {
  readonly name: string;
  readonly writers: Program[];
  readonly readers: Program[];
  readonly reading: RecordingFile;
  private readonly archive: string;

  constructor(folderName: string) {
    const folder = fileURLToPath(new URL(folderName, import.meta.url));
    this.name = `formats-${folderName}`;
    this.writers = loadVersions(folder, "write");
    this.readers = loadVersions(folder, "read");
    this.reading = new RecordingFile(path.join(folder, "read.json"), this.name);
    this.archive = path.join(folder, "written-by-spark.zip");
  }

  loadSparksFiles(): Folder {
    return existsSync(this.archive)
      ? unzipSync(readFileSync(this.archive))
      : {};
  }

  saveSparksFiles(files: Folder): void {
    writeFileSync(this.archive, zipSync(files, { level: 9 }));
  }
}

/** TypeScript has no Float, so those have an exchange of their own. */
export const EXCHANGES = ["common", "floats"].map((name) => new Exchange(name));
