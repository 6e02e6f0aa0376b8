/** Times are the page's `performance.now()`. */
export interface Watched {
  /** When each new drawing of the data flow had been painted. */
  pictures: number[];
  lastKey: number;
  /** The lengths of the main thread's tasks of over 50 ms. */
  longTasks: number[];
  /** Resolves once there have been this many pictures, with the time of that one. */
  picture(count: number): Promise<number>;
}

declare global {
  var watched: Watched;
}

/** Runs in the page, ahead of its scripts. Timing from inside leaves out Playwright's round trips. */
export function watch(): void {
  if (window !== top) return;
  let onPicture = (): void => {};
  const pictures: number[] = [];
  globalThis.watched = {
    pictures,
    lastKey: 0,
    longTasks: [],
    picture: (count) =>
      new Promise((resolve, reject) => {
        const limit = setTimeout(() => {
          const page = document.querySelector("main")?.innerText;
          reject(new Error(`No picture came. The page says:\n${page}`));
        }, 60_000);
        onPicture = () => {
          if (pictures.length < count) return;
          clearTimeout(limit);
          resolve(pictures[count - 1]);
        };
        onPicture();
      }),
  };

  addEventListener("keydown", (key) => (watched.lastKey = key.timeStamp), true);
  new PerformanceObserver((tasks) =>
    watched.longTasks.push(...tasks.getEntries().map((task) => task.duration)),
  ).observe({ type: "longtask" });

  let drawn: Element | null = null;
  new MutationObserver(() => {
    if (drawn?.isConnected) return;
    drawn = document.querySelector(".picture .column");
    if (!drawn) return;
    // A message that is sent from a frame's callback arrives after that frame's paint.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      pictures.push(performance.now());
      onPicture();
    };
    requestAnimationFrame(() => port2.postMessage(null));
  }).observe(document, { childList: true, subtree: true });
}
