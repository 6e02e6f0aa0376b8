import { startRun } from "../hub";
import type { FromFrame, ToFrame } from "./frame-protocol";
import { WorkerStock } from "./worker-stock";

// The script of the sandboxed frame: the hub, and a stock of workers for each language.

/** Ending a run's workers and starting the next one's must not compete with drawing its picture. */
const RESTOCK_AFTER_MS = 120;
const USUAL_EXECUTORS = 2;

function startHub(port: MessagePort): void {
  const sharedMemory =
    self.crossOriginIsolated && typeof SharedArrayBuffer === "function";
  const stocks = { ts: new WorkerStock(), scala: new WorkerStock() };
  const workersFor = (executors: number) => 1 + (sharedMemory ? executors : 0);
  let stop = (): void => {};
  let restock = (): void => {};
  let restocking: ReturnType<typeof setTimeout> | undefined;

  port.onmessage = ({ data }: MessageEvent<ToFrame>) => {
    if (data.type === "ping")
      return port.postMessage("pong" satisfies FromFrame);
    if (data.type === "script")
      return stocks[data.language].learn(
        data.kind,
        data.text,
        workersFor(USUAL_EXECUTORS),
      );
    stop();
    clearTimeout(restocking);
    for (const stock of Object.values(stocks)) stock.interrupt();
    if (data.type === "stop") return restock();
    const { run, request, files, compiled } = data;
    const stock = stocks[request.language];
    restock = () => {
      stop();
      const wanted = workersFor(request.executors);
      for (const each of Object.values(stocks))
        each.keepSpare(each === stock ? wanted : 0);
    };
    stop = startRun({
      request,
      files,
      compile: async () =>
        compiled ? { program: compiled } : stock.compile(request.source),
      spawn: () => stock.take(),
      sharedMemory,
      onEvent(event) {
        port.postMessage({ run, event } satisfies FromFrame);
        if (event.type === "finished")
          restocking = setTimeout(restock, RESTOCK_AFTER_MS);
      },
    });
  };
}

self.addEventListener("message", (event) => {
  if (event.source === parent) startHub(event.ports[0]);
});
