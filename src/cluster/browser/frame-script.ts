import type { LanguageId } from "../../lang/language";
import { startRun } from "../hub";
import type { FromFrame, ToFrame } from "./frame-protocol";
import { WorkerStock } from "./worker-stock";

// The script of the sandboxed frame: the hub, and a stock of workers for each language.

function startHub(port: MessagePort): void {
  const sharedMemory =
    self.crossOriginIsolated && typeof SharedArrayBuffer === "function";
  const stocks = new Map<LanguageId, WorkerStock>();
  let stop = (): void => {};
  let restock = (): void => {};

  port.onmessage = ({ data }: MessageEvent<ToFrame>) => {
    if (data.type === "ping")
      return port.postMessage("pong" satisfies FromFrame);
    if (data.type === "language")
      return void stocks.set(data.language, new WorkerStock(data.scripts));
    stop();
    for (const stock of stocks.values()) stock.interrupt();
    if (data.type === "stop") return restock();
    const { run, request, files } = data;
    const stock = stocks.get(request.language)!;
    restock = () => {
      const wanted = 1 + (sharedMemory ? request.executors : 0);
      for (const each of stocks.values())
        each.keepSpare(each === stock ? wanted : 0);
    };
    stop = startRun({
      request,
      files,
      compile: () => stock.compile(request.source),
      spawn: () => stock.take(),
      sharedMemory,
      onEvent(event) {
        port.postMessage({ run, event } satisfies FromFrame);
        if (event.type === "finished") restock();
      },
    });
  };
}

self.addEventListener("message", (event) => {
  if (event.source === parent) startHub(event.ports[0]);
});
