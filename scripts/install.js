// Installs what is missing: the packages and, with --chromium or --firefox, that browser.
// It runs before anything is installed, so it uses Node alone.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { BROWSERS, findBrowser } from "./browser.js";

function run(command, ...args) {
  // Standard output is kept for what the calling command has to say.
  const options = {
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  };
  return spawnSync(command, args, options).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const installed = "node_modules/.package-lock.json";
if (
  !existsSync(installed) ||
  statSync(installed).mtimeMs < statSync("package-lock.json").mtimeMs - 1000
) {
  console.error("Installing packages…");
  if (!run("npm", "ci", "--include=dev"))
    fail("The packages could not be installed.");
}

for (const [kind, { names, download }] of Object.entries(BROWSERS)) {
  if (!process.argv.includes(`--${kind}`) || (await findBrowser(kind)))
    continue;
  console.error(`Installing ${kind}…`);
  const canUseApt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  if (canUseApt && run("apt-get", "update", "-qq"))
    run("apt-get", "install", "-y", "-qq", names[0]);
  if (!(await findBrowser(kind))) run("npx", ...download);
  if (!(await findBrowser(kind)))
    fail(`Install ${kind}, or set ${kind.toUpperCase()} to its path.`);
}
