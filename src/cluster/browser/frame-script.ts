import { startRun, type WorkerHandle } from "../hub";
import type { ToHub } from "../protocol";
import type {
  BrowserFiles,
  FromFrame,
  Handshake,
  ToFrame,
} from "./frame-protocol";

// The script of the sandboxed frame: the hub, with a stock of workers started ahead of need.
// No worker serves two runs, so nothing that one program leaves behind can touch the next.

function startHub(port: MessagePort, { workerScript }: Handshake): void {
  const url = URL.createObjectURL(
    new Blob([workerScript], { type: "text/javascript" }),
  );
  const sharedMemory =
    self.crossOriginIsolated && typeof SharedArrayBuffer === "function";
  const spare: Worker[] = [];
  let stop = (): void => {};
  let wanted = 0;

  const restock = (): void => {
    while (spare.length < wanted) spare.push(new Worker(url));
  };
  const spawn = (): WorkerHandle<BrowserFiles> => {
    const worker = spare.shift() ?? new Worker(url);
    return {
      post: (message) => worker.postMessage(message),
      terminate: () => worker.terminate(),
      listen(onMessage, onDeath) {
        worker.onmessage = (event: MessageEvent<ToHub>) =>
          onMessage(event.data);
        worker.onerror = (event) => {
          event.preventDefault();
          onDeath(event.message || "its worker could not start");
        };
      },
    };
  };

  port.onmessage = ({ data }: MessageEvent<ToFrame>) => {
    stop();
    if (data.type === "stop") return restock();
    const { run, request, files } = data;
    wanted = 1 + (sharedMemory ? request.executors : 0);
    stop = startRun({
      request,
      files,
      spawn,
      sharedMemory,
      onEvent(event) {
        port.postMessage({ run, event } satisfies FromFrame);
        if (event.type === "finished") restock();
      },
    });
  };
}

self.addEventListener("message", (event: MessageEvent<Handshake>) => {
  if (event.source === parent) startHub(event.ports[0], event.data);
});
