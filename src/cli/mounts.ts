import { accessSync, constants } from "node:fs";
import { asOnDisk, type NodeFiles } from "../cluster/node/disk";
import { reasonFor, UsageError } from "./usage";

export type Mount = NodeFiles["mounts"][number];

/** Reads a value of `--file`. */
export function mount(option: string): Mount {
  const [, name, path] = /^([^=]+)=(.+)$/s.exec(option) ?? [];
  if (!name) throw new UsageError(`--file takes NAME=PATH, not "${option}"`);
  try {
    accessSync(asOnDisk(path), constants.R_OK);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonFor(error)}`);
  }
  return { name, path };
}
