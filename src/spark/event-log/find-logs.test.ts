import { gzipSync, strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { findLogs, obviousLog } from "./find-logs";
import {
  application,
  jobEnd,
  jobStart,
  ran,
  rdd,
  read,
  readFiles,
  sourceOf,
  stage,
  type Content,
} from "./log.fixture";

const only = stage(0, [rdd(0)]);
const LOG = application(jobStart(0, [only]), ...ran(only), jobEnd(0));
const LINES = LOG.split(/(?<=\n)/);
const gzip = (text: string) => gzipSync(strToU8(text));

test("a rolling log is read by index, not by name, past its status and checksum files", async () => {
  const lines = [...LINES.slice(0, -1), "", "", LINES.at(-1)!];
  const files = lines
    .map((line, place) => [`eventlog_v2_a/events_${place + 1}_a`, line])
    .reverse();
  const extras = {
    "eventlog_v2_a/appstatus_a": "",
    "eventlog_v2_a/.events_1_a.crc": "crc\0",
  };
  expect(await readFiles({ ...extras, ...Object.fromEntries(files) })).toEqual(
    await read(LOG),
  );
});

test("a compacted file replaces those up to its index, and a missing file is owned up to", async () => {
  const [head, tail] = [LINES.slice(0, 2).join(""), LINES.slice(2).join("")];
  const compacted = await readFiles({
    events_1_a: "stale",
    events_2_a: "stale",
    "events_2_a.compact": head,
    events_3_a: tail,
  });
  expect(compacted.log.caveats).toEqual([expect.stringContaining("compacted")]);
  expect(compacted.tasks).toHaveLength(2);
  const gapped = await readFiles({ events_1_a: head, events_4_a: tail });
  expect(gapped.log.caveats).toEqual([
    expect.stringContaining("from events_2 on"),
  ]);
});

test("gzip may have several members, and be in a zip, stored or deflated", async () => {
  const members = Uint8Array.from(LINES.flatMap((line) => [...gzip(line)]));
  for (const packed of [
    members,
    zipSync({ "a.gz": members }, { level: 0 }),
    zipSync({
      "logs/a": strToU8(LOG),
      "__MACOSX/logs/._a": strToU8("x"),
      README: strToU8("hi"),
    }),
  ])
    expect(await read(packed)).toEqual(await read(LOG));
});

test.each([
  [
    [
      "application_17_0001_1",
      "application_17_0001_10",
      "application_17_0001_2",
    ],
    "application_17_0001_10",
  ],
  [["app-2024-0001_1.inprogress", "app-2024-0001_2"], "app-2024-0001_2"],
  [["application_17_0001", "application_17_0002"], undefined],
  [["local-1", "local-2"], undefined],
])("among %j, the log to open unasked is %s", async (names, chosen) => {
  const logs = await findLogs(names.map((name) => sourceOf(LOG, name)));
  expect(obviousLog(logs)?.name).toBe(chosen);
});

test.each<[Content, string]>([
  ["", "an empty file"],
  ["to be or not\n", "plain text"],
  ["a,b\n1,2\n", "a table, such as CSV"],
  [`${",".repeat(700)}\n${",".repeat(1300)}`, "plain text"],
  [
    '{"Event":"login"}\n{"Event":"logout"}\n',
    "lines of JSON that are not Spark's events",
  ],
  [
    '[\n  {"Event": "SparkListenerLogStart"}\n]',
    "Spark's events laid out as other JSON",
  ],
  [
    '{\n  "Event": "SparkListenerLogStart"\n}',
    "Spark's events laid out as other JSON",
  ],
  ['{"a": 1}', "JSON"],
  ['{\n  "version": 1,\n  "jobs": []}', "a Shuffleboard report"],
  ['{"format":"shuffleboard-trace"}', "a Shuffleboard trace file"],
  [
    "24/05/01 10:00:00 INFO SparkContext: Running Spark\n",
    "the messages of a driver or an executor",
  ],
  ["<!DOCTYPE html><title>Sign in</title>", "a web page"],
  ["val n = sc.parallelize(1 to 3)", "a program's source code"],
  ["PAR1\0\0", "a Parquet file"],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47), "a PNG image"],
  [Uint8Array.of(4, 0x22, 0x4d, 0x18), "the output of the lz4 command"],
  [Uint8Array.of(1, 0, 2), "binary data"],
  [gzip("a,b\n1,2\n"), "gzip data that holds a table"],
])("what is not a log is named: %#", async (content, description) => {
  await expect(read(content)).rejects.toThrow(`it seems to be ${description}`);
});

test("a zip with no log names what it holds, and one that is cut off says so", async () => {
  const zip = zipSync({ "notes.txt": strToU8("hello") });
  await expect(read(zip)).rejects.toThrow(
    "notes.txt in it seems to be plain text",
  );
  await expect(read(zip.subarray(0, 40))).rejects.toThrow(
    "a zip that is cut off",
  );
});
