/** Long enough for a browser to have begun the download. */
const URL_LIFE_MS = 60_000;

export function download(name: string, content: Uint8Array | Blob): void {
  const href = URL.createObjectURL(
    new Blob([content instanceof Blob ? content : content.slice()], {
      type: "application/octet-stream",
    }),
  );
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}
