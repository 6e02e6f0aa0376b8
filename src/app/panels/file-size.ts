import { sum } from "d3-array";
import { counted } from "../../views/wording";

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  const kilobytes = Math.round(bytes / 1000);
  return kilobytes < 1000
    ? `${kilobytes} kB`
    : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** "3 files · 12 kB". */
export function describeFiles(sizes: number[]): string {
  return `${counted(sizes.length, "file")} · ${formatSize(sum(sizes))}`;
}
