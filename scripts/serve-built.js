import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(
  new URL("../dist/cli/shuffleboard.js", import.meta.url),
);

/** Starts the built CLI's server on a free port of the loopback address. */
export async function serveBuilt(cli = CLI) {
  const server = spawn(process.execPath, [cli, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { url: /http:\S+/.exec(String(line))[0], stop: () => server.kill() };
}
