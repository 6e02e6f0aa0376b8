export const SERVICE_WORKER = "service-worker.js";
export const FILE_LIST = "files.json";

/** What a build writes to `FILE_LIST`. Its files are named by their content, apart from the page. */
export interface Build {
  id: string;
  /** The script that this build's page starts with. */
  entry: string;
  files: string[];
}

/** The page sends a port, and gets this on it once the offline copy is whole, or has failed. */
export type CopyState = "ready" | "failed";
