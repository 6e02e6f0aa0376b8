import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { ISOLATION_HEADERS } from "../cluster/isolation-headers";
import { parseOptions, UsageError, wholeNumber } from "./usage";

export const DEFAULT_PORT = 4040;
/** When no port is asked for and the usual one is taken, as Spark's own UI does. */
const PORTS_TO_TRY = 16;

/** Resolves once the server listens; the server keeps the process alive. */
export async function serve(args: string[], site: URL): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    port: { type: "string" },
    host: { type: "string", default: "127.0.0.1" },
  });
  if (positionals.length > 0)
    throw new UsageError(`serve takes no "${positionals[0]}"`);
  const ports =
    values.port === undefined
      ? Array.from({ length: PORTS_TO_TRY }, (_, step) => DEFAULT_PORT + step)
      : [wholeNumber("port", values.port, 0, 65535)];

  const files = sirv(fileURLToPath(site), { dev: true, etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(ISOLATION_HEADERS))
      response.setHeader(name, value);
    files(request, response);
  });

  let failure: NodeJS.ErrnoException | undefined;
  for (const port of ports) {
    failure = await listen(server, port, values.host);
    if (failure?.code !== "EADDRINUSE") break;
  }
  if (failure) {
    const why =
      failure.code === "EADDRINUSE"
        ? "the port is in use; choose another with --port"
        : failure.message;
    console.error(
      `shuffleboard: cannot serve on ${values.host}:${ports[0]}: ${why}`,
    );
    return 1;
  }
  const host = values.host.includes(":") ? `[${values.host}]` : values.host;
  console.log(
    `Shuffleboard is at http://${host}:${(server.address() as AddressInfo).port}/`,
  );
  return 0;
}

function listen(
  server: Server,
  port: number,
  host: string,
): Promise<Error | undefined> {
  return new Promise((resolve) => {
    server.once("error", resolve);
    server.listen(port, host, () => resolve(undefined));
  });
}
