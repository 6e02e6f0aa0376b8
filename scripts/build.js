// Builds the site and the CLI. With --if-stale, only when a source is newer than the last build.
import { chmodSync, cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";

const CLI = "dist/cli/shuffleboard.js";
const SOURCES = [
  "src",
  "public",
  "index.html",
  "vite.config.ts",
  "package.json",
  "package-lock.json",
];

function lastChange(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory()
    ? readdirSync(path).map((name) => lastChange(join(path, name)))
    : [];
  return Math.max(stats.mtimeMs, ...inside);
}

// The CLI is built last, so its time is that of a whole build.
const isFresh =
  [CLI, "dist/site/index.html"].every(existsSync) &&
  SOURCES.every((path) => lastChange(path) < statSync(CLI).mtimeMs);

if (!(process.argv.includes("--if-stale") && isFresh)) {
  console.error("Building…");
  await build({ logLevel: "warn" });
  await build({ logLevel: "warn", mode: "cli" });
  cpSync("src/spark/launcher/jvm", "dist/cli/jvm", { recursive: true });
  chmodSync(CLI, 0o755);
}
