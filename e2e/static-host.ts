import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const SITE = fileURLToPath(new URL("../dist/site", import.meta.url));
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The built site's files, by path. */
const builtSite = () =>
  new Map(
    readdirSync(SITE, { recursive: true })
      .filter((name) => extname(name))
      .map((name) => [
        name.replaceAll("\\", "/"),
        readFileSync(join(SITE, name)),
      ]),
  );

/** A host that knows nothing of us: it serves `files` under `path`, with no special headers. */
export async function staticHost(path = "/courses/spark 101/") {
  const host = { files: builtSite(), isDown: false };
  const server = createServer(({ url }, response) => {
    const wanted = decodeURI(url.split("?")[0]);
    if (host.isDown) return response.destroy();

    const name = wanted.slice(path.length) || "index.html";
    const content = wanted.startsWith(path) && host.files.get(name);
    response.writeHead(content ? 200 : 404, {
      "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
    });
    response.end(content || "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(host, {
    url: `http://127.0.0.1:${server.address().port}${encodeURI(path)}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  });
}
