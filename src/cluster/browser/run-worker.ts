import type { Language } from "../../lang/language";
import { givenFiles } from "../given-files";
import type { ToWorker } from "../protocol";
import { serve } from "../worker";
import type { BrowserFiles } from "./frame-protocol";
import { inBatches } from "./trace-batches";

declare const FileReaderSync: new () => {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
};

/** Makes this Web Worker ready to be a driver or an executor. */
export function serveRun(load: Language["load"]): void {
  // Taken now, so that a program that reassigns the global cannot cut the line by accident.
  const post = self.postMessage.bind(self);

  // A worker that closed itself would tell no one. An uncaught error is heard, and ends it as well.
  self.close = () => {
    reportError(new Error("the program closed its worker"));
  };

  const used = new Set<string>();
  const reportUse = (name: string): void => {
    if (!used.has(name))
      post({ type: "event", event: { type: "fileUsed", name } });
    used.add(name);
  };

  const handle = serve<BrowserFiles>({
    load,
    post(message, transfer) {
      if (message.type !== "event") return post(message, { transfer });
      for (const event of inBatches(message.event)) post({ ...message, event });
    },
    fileSystem: (files) =>
      givenFiles(
        files.map(({ name, content, reading }) => ({
          name,
          encoding: reading?.encoding,
          size: content.size,
          read: (start, end) =>
            new Uint8Array(
              new FileReaderSync().readAsArrayBuffer(content.slice(start, end)),
            ),
        })),
        reportUse,
      ),
    onUnhandledRejection: (report) =>
      self.addEventListener("unhandledrejection", (event) => {
        event.preventDefault();
        report(event.reason);
      }),
  });

  self.addEventListener(
    "message",
    (event: MessageEvent<ToWorker<BrowserFiles>>) => {
      if (event.data.type === "drive")
        post({ type: "event", event: { type: "started", at: Date.now() } });
      handle(event.data);
    },
  );
}
