import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { loadDrafts } from "../project/drafts";
import { GUEST_FILES } from "../project/guest";
import { restoreEntry } from "../project/history-entry";
import { restoreFile } from "../project/input-files";
import { openLink } from "../project/link";
import { loadPreference, savePreference } from "../project/preferences";
import { loadEdits, loadProgress } from "../project/progress";
import { decodeProjectFile } from "../project/project-file";
import { isUnfinished } from "../project/unfinished-runs";
import { report } from "../trace/report";
import { decodeTraceFile } from "../trace/trace-file";
import { countNewerEntries } from "./entries";
import { load, MIGRATIONS, versionOf } from "./formats";
import { storageOf } from "./storage.fixture";

// A fixture is what some version `stored`, and what that `opens` as. The first must never change.

const FOLDER = new URL("fixtures/", import.meta.url);
const bytesOf = (hex) => new Uint8Array(Buffer.from(hex, "hex"));

/** JSON has neither bytes nor blobs, so a fixture spells them. */
const fixture = (file) =>
  JSON.parse(readFileSync(new URL(file, FOLDER), "utf8"), (_, value) => {
    if (value?.hex) return bytesOf(value.hex);
    return value?.blob ? new Blob([bytesOf(value.blob)]) : value;
  });

/** Each format, read as the product reads it. */
const READERS = {
  link: openLink,
  "project-file": decodeProjectFile,
  "trace-file"(text) {
    const { program, output, trace } = decodeTraceFile(text);
    const elements = trace.tasks
      .flatMap((task) => task.partitions.flatMap((each) => each.elements))
      .map((element) => element.text);
    const stages = report(trace).jobs.map((job) =>
      job.stages.map(({ id }) => id),
    );
    return { program, output, stages, elements };
  },
  "input-file": (entries) => entries.map(restoreFile),
  "guest-files": (entry) => load(GUEST_FILES, entry).value,
  draft: (entries) => loadDrafts(storageOf(entries)),
  progress: (entries) => Object.fromEntries(loadProgress(storageOf(entries))),
  "lesson-edits": (entries) =>
    loadEdits(storageOf(entries), {
      lesson: "cache",
      step: "challenge",
      language: "scala",
    }),
  preference: (entries) => ({
    theme: loadPreference(storageOf(entries), "theme"),
    live: loadPreference(storageOf(entries), "live"),
  }),
  "history-entry": (states) => states.map(restoreEntry),
  "unfinished-runs": (entries) =>
    ["for (;;);", "println(1);"].filter((code) =>
      isUnfinished(storageOf(entries), { language: "ts", code }),
    ),
};

const NAMES = Object.keys(MIGRATIONS);
const filesOf = (name) =>
  Array.from({ length: versionOf(name) }, (_, at) => `${name}-${at + 1}.json`);

test("every version of every format has a fixture, and the manual lists each format", () => {
  expect(readdirSync(FOLDER).sort()).toEqual(NAMES.flatMap(filesOf).sort());
  const manual = readFileSync(
    new URL("../../docs/links.md", import.meta.url),
    "utf8",
  );
  for (const name of NAMES)
    expect(manual).toMatch(new RegExp(`\`${name}\` +\\| ${versionOf(name)} `));
});

/** The same data, as if version 999 had written it. */
function fromTheFuture(stored) {
  if (stored instanceof Blob) return stored;
  if (stored instanceof Uint8Array)
    return Buffer.from(
      fromTheFuture(Buffer.from(stored).toString("latin1")),
      "latin1",
    );
  if (typeof stored === "string")
    return stored.replace(/(^#v=|"version":)\d+/, (_, start) => `${start}999`);
  if (Array.isArray(stored)) return stored.map(fromTheFuture);
  if ("version" in stored) return { ...stored, version: 999 };
  return Object.fromEntries(
    Object.entries(stored).map(([key, text]) => [key, fromTheFuture(text)]),
  );
}

const REFUSALS = {
  link: { message: expect.stringContaining("newer") },
  "project-file": "newer",
  "input-file": [undefined, undefined],
  "guest-files": undefined,
  draft: [],
  progress: {},
  "lesson-edits": undefined,
  preference: {},
  "history-entry": [{}, {}, {}, {}],
  "unfinished-runs": [],
};

describe.each(NAMES)("%s", (name) => {
  test.each(filesOf(name))("%s opens", (file) => {
    const { stored, opens } = fixture(file);
    expect(READERS[name](stored)).toEqual(opens);
  });

  test("a newer version is refused", () => {
    const { stored } = fixture(filesOf(name).at(-1));
    const read = () => READERS[name](fromTheFuture(stored));
    if (name in REFUSALS) expect(read()).toEqual(REFUSALS[name]);
    else expect(read).toThrow("newer");
  });
});

test("newer entries are counted, and never written over", () => {
  const { stored } = fixture("preference-1.json");
  const entries = fromTheFuture(stored);
  savePreference(storageOf(entries), "theme", "light");
  expect(entries).toEqual(fromTheFuture(stored));
  expect(countNewerEntries(storageOf(entries))).toBe(2);
  expect(countNewerEntries(storageOf(stored))).toBe(0);
});

describe("migrations", () => {
  const format = {
    name: "draft",
    schema: v.object({ lines: v.array(v.string()) }),
  };
  const migrations = [
    ({ text }) => ({ code: text }),
    ({ code }) => ({ lines: code.split("\n") }),
  ];
  const loaded = (stored) => load(format, stored, migrations);

  test("run in turn, from the stored version on", () => {
    for (const stored of [
      { version: 1, text: "a\nb" },
      { version: 2, code: "a\nb" },
      { version: 3, lines: ["a", "b"], later: true },
    ])
      expect(loaded(stored)).toEqual({ value: { lines: ["a", "b"] } });
    expect(loaded({ version: 4 })).toEqual({ fault: "newer", version: 4 });
  });

  test("take anything else for damage", () => {
    const stored = fc.record({
      version: fc.constantFrom(0, 1, 1.5, 2, 3, "1"),
      code: fc.nat(),
    });
    fc.assert(
      fc.property(fc.oneof(fc.anything(), stored), (each) => {
        expect(loaded(each).fault).toBe("damaged");
      }),
      { seed: 1 },
    );
  });
});
