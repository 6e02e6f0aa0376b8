import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

export const LOGS_FOLDER = fileURLToPath(new URL("logs", import.meta.url));
export const PROGRAMS_FOLDER = fileURLToPath(
  new URL("programs", import.meta.url),
);

export const RELEASES = ["3.5", "4.1"];
export const RECORDED = ["tour", "trouble", "queries"].flatMap((name) =>
  RELEASES.map((release) => `${name}-${release}.gz`),
);

export const logPath = (name: string): string => path.join(LOGS_FOLDER, name);
export const logText = (name: string): string =>
  gunzipSync(readFileSync(logPath(name))).toString();
