import { create } from "zustand";
import { register } from "./isolate";
import type { CopyState } from "./protocol";

/** The copy is some megabytes, which must not slow the first picture and the editor. */
const COPY_AFTER_MILLISECONDS = 2000;

export const useOffline = create<{ copy: CopyState | "copying" }>(() => ({
  copy: "copying",
}));
useOffline.subscribe(({ copy }) => {
  document.documentElement.dataset.offline = copy;
});

export function keepOfflineCopy(): void {
  const copy = async (): Promise<CopyState> => {
    const worker = await register();
    const { port1, port2 } = new MessageChannel();
    worker.postMessage("copy", [port2]);
    return new Promise((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<CopyState>) => resolve(data);
    });
  };
  const attempt = () =>
    void copy()
      .catch((): CopyState => "failed")
      .then((state) => useOffline.setState({ copy: state }));
  setTimeout(attempt, COPY_AFTER_MILLISECONDS);
  addEventListener("online", attempt);
}
