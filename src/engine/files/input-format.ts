import type { Cursor } from "../collections/cursor";
import { EngineError } from "../errors";
import type { TaskEnvironment } from "../executor/task-context";
import type { FileSystem } from "./file-system";
import type { Split } from "./text-splits";

export interface FileSplit extends Split {
  path: string;
}

/** How one kind of file is cut up and read. It travels with the RDD, so it must be portable. */
export interface InputFormat {
  /** The fewest bytes in a split of this file: Infinity if it cannot be cut. */
  smallestSplit(path: string): number;
  /** The bytes that there are to cut, if they may not be the file's own. */
  sizeOf?(files: FileSystem, path: string): number;
  read(split: FileSplit, task: TaskEnvironment): Cursor;
}

export const damagedFile = (path: string): EngineError =>
  new EngineError("EOFException", `${path} is cut off or damaged`);
