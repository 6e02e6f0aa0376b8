import { create } from "zustand";
import { SERVICE_WORKER, type CopyState } from "./protocol";

const RELOAD_MARK = "shuffleboard.isolating.v1";
const PATIENCE_MILLISECONDS = 3000;
/** The copy is some megabytes, which must not slow the first picture and the editor. */
const COPY_AFTER_MILLISECONDS = 2000;

export const useOffline = create<{ copy: CopyState | "copying" }>(() => ({
  copy: "copying",
}));
useOffline.subscribe(({ copy }) => {
  document.documentElement.dataset.offline = copy;
});

/** Rejects over plain HTTP, where storage is blocked, and under the development server. */
async function register(): Promise<ServiceWorker> {
  if (import.meta.env.DEV) throw new Error("There is no build to copy.");
  await navigator.serviceWorker.register(SERVICE_WORKER);
  return (await navigator.serviceWorker.ready).active!;
}

/**
 * On a host that sends no isolation headers, the first visit reloads once, before anything is
 * shown, so that the service worker can add them. Gives whether the page is reloading.
 */
export async function reloadsToIsolate(): Promise<boolean> {
  try {
    const hasTried = sessionStorage.getItem(RELOAD_MARK) !== null;
    sessionStorage.removeItem(RELOAD_MARK);
    // A frame is isolated only if the page around it is.
    if (window.crossOriginIsolated || hasTried || window !== top) return false;
    if (navigator.serviceWorker.controller) return false;
    await Promise.race([
      register(),
      new Promise((_, giveUp) => setTimeout(giveUp, PATIENCE_MILLISECONDS)),
    ]);
    sessionStorage.setItem(RELOAD_MARK, "yes");
    location.reload();
    return true;
  } catch {
    return false;
  }
}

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
