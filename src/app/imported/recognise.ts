import type { Offered } from "../dropped-files";

/** How JSON, a zip and the codecs start. The worker looks closer. */
const STARTS = /^(\s*\{|\x1f|\(|LZ4Block|.SNAPPY|ZV|PK|[P-_]\*M)/; // eslint-disable-line no-control-regex
const NAMES =
  /(^|\/)(eventLogs-[^/]*\.zip|(app-|application_|local-|spark-|events_)\d[^/]*\.(inprogress|lz4|zstd|snappy|lzf))$/;
const MOST_TRIED = 20;

/** Whether Spark, by the look of their names, wrote these as an event log. */
export const isNamedAsLog = (offered: Offered[]): boolean =>
  offered.some(({ path }) => NAMES.test(path));

/** A quick look, so that most data is added without the reader being loaded. */
export async function mayBeRecord(offered: Offered[]): Promise<boolean> {
  const starts = await Promise.all(
    offered.slice(0, MOST_TRIED).map(({ file }) =>
      file
        .slice(0, 16)
        .text()
        .catch(() => ""),
    ),
  );
  return isNamedAsLog(offered) || starts.some((start) => STARTS.test(start));
}
