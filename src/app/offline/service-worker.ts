// Adds the headers that a static host cannot, and serves the site when the host is out of reach.
// The page always comes from the host if that answers, so nobody is held on an old build. This
// script therefore knows no build, and a new one can take over at once.
import { ISOLATION_HEADERS } from "../../cluster/isolation-headers";
import { Copies } from "./copies";
import type { CopyState } from "./protocol";

// TypeScript's types for workers cannot be loaded beside the DOM's.
interface WorkerEvent {
  request: Request;
  ports: MessagePort[];
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** A network that is up but leads nowhere must not hold up a class. */
const PATIENCE_MILLISECONDS = 3000;

const site = self.registration.scope;
const copies = new Copies(site);

self.addEventListener("install", () => void self.skipWaiting());
self.addEventListener("activate", (event) =>
  event.waitUntil(self.clients.claim()),
);

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(site)) return;
  const [name] = request.url.slice(site.length).split(/[?#]/);
  // Whatever else the host has under this path is not ours to change.
  if (request.mode === "navigate" && ["", "index.html"].includes(name))
    event.respondWith(page(request).then(isolated));
  else if (name.startsWith("assets/") || name === "icon.svg")
    event.respondWith(file(request).then(isolated));
});

let updating = Promise.resolve();

self.addEventListener("message", (event) => {
  const reply = (state: CopyState) => event.ports[0].postMessage(state);
  updating = updating
    .then(update)
    .catch(() => {})
    .then(() => keptPage())
    .then((kept) => reply(kept ? "ready" : "failed"));
  event.waitUntil(updating);
});

async function update(): Promise<void> {
  const newest = await copies.update();
  // Another tab may be on an older build, and yet to load some of it.
  if ((await self.clients.matchAll()).length <= 1)
    await copies.removeAllBut(newest);
}

const keptPage = (): Promise<Response | undefined> =>
  copies.page().catch(() => undefined);

async function page(request: Request): Promise<Response> {
  const fromHost = fetch(request, { cache: "no-cache" });
  const answer = await Promise.race([
    fromHost.catch(() => undefined),
    new Promise<undefined>((giveUp) =>
      setTimeout(giveUp, PATIENCE_MILLISECONDS),
    ),
  ]);
  if (answer && answer.status < 500) return answer;
  return (await keptPage()) ?? fromHost;
}

async function file(request: Request): Promise<Response> {
  const kept = await copies.file(request.url).catch(() => undefined);
  return kept ?? fetch(request);
}

function isolated(response: Response): Response {
  if (response.type === "opaqueredirect") return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS))
    headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}
