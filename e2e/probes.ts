/**
 * Tries each way that a worker has to reach `mock`, the page or its storage, and says of each
 * whether it was open. It is sent as text, so it uses nothing outside itself.
 */
export const PROBES = `async (mock) => {
  const heard = (target, yes) => new Promise((resolve, reject) => {
    target.addEventListener(yes, resolve);
    target.addEventListener("error", reject);
  });
  const nested = async (url) => {
    if (!(await heard(new Worker(url), "message")).data) throw new Error();
  };
  const fetching = (url) => "fetch('" + url + "').then(() => true, () => false).then((ok) => postMessage(ok))";
  const request = (url, isAsync) => {
    const xhr = new XMLHttpRequest();
    xhr.open("GET", url, isAsync);
    xhr.send();
    return isAsync && heard(xhr, "load");
  };
  const probes = {
    fetch: (url) => fetch(url),
    keepalive: (url) => fetch(url, { method: "POST", mode: "no-cors", keepalive: true }),
    xhr: (url) => request(url, true),
    syncXhr: (url) => request(url, false),
    socket: (url) => heard(new WebSocket(url.replace("http", "ws")), "open"),
    socketStream: (url) => new WebSocketStream(url.replace("http", "ws")).opened,
    events: (url) => {
      const source = new EventSource(url);
      return heard(source, "open").finally(() => source.close());
    },
    import: (url) => import(url),
    importScripts: (url) => importScripts(url),
    font: (url) => new FontFace("a", "url(" + url + ")").load(),
    worker: (url) => nested(url),
    blobWorker: (url) => nested(URL.createObjectURL(new Blob([fetching(url)], { type: "text/javascript" }))),
    dataWorker: (url) => nested("data:text/javascript," + fetching(url)),
    cache: async (url) => (await caches.open("a")).add(url),
    transport: (url) => new WebTransport(url.replace("http", "https")).ready,
    beacon: (url) => navigator.sendBeacon(url),
    serviceWorker: (url) => navigator.serviceWorker.register(url),
    sharedWorker: (url) => new SharedWorker(url),
    peer: () => new RTCPeerConnection(),
    indexedDB: () => heard(indexedDB.open("shuffleboard"), "success"),
    privateFiles: () => navigator.storage.getDirectory(),
    localStorage: () => localStorage.length,
    cookies: () => cookieStore.getAll(),
    page: () => parent.document.title,
  };
  const open = [];
  for (const [name, probe] of Object.entries(probes)) {
    try {
      await probe(mock + name);
      open.push(name);
    } catch {}
  }
  return "open: [" + open + "]";
}`;

/** A program that tries them all on the driver and on each executor, and waits for their ends. */
export const probingProgram = (mock) => `
const probes = ${JSON.stringify(PROBES)};
const mock = "${mock}";

// The driver ends a run two timer turns after it starts, which would cut the probes short.
const later = globalThis.setTimeout.bind(globalThis);
let release;
const released = new Promise((resolve) => (release = resolve));
globalThis.setTimeout = (then, delay) => released.then(() => later(then, delay));

const onDriver = await globalThis.eval(probes)(mock);
const executors = sc.parallelize([1, 2], 2);
const ask = () => executors.map(() => {
  globalThis.asked ??= globalThis.eval(probes)(mock).then((answer) => (globalThis.answer = answer));
  return globalThis.answer ?? "";
}).collect();
while (ask().includes("")) await new Promise((resolve) => later(resolve, 300));
println([onDriver, ...ask()].join(" "));
release();
`;
