import { SERVICE_WORKER } from "./protocol";

const RELOAD_MARK = "shuffleboard.isolating.v1";
const PATIENCE_MILLISECONDS = 3000;

/** Rejects over plain HTTP, where storage is blocked, and under the development server. */
export async function register(): Promise<ServiceWorker> {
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
