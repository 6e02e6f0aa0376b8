import fc from "fast-check";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { savedAs } from "../../encoding/saved-as.fixture";
import { SHORT_TEXTS } from "../../encoding/short-texts.fixture";
import { runInline } from "../run-inline";
import { TextFiles } from "../text-files";
import { disk } from "./disk";
import { decodedDisk } from "./disk-encodings";

const scratch = mkdtempSync(join(tmpdir(), "encodings-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderOf(files) {
  const directory = mkdtempSync(join(scratch, "run-"));
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), bytes);
  }
  return directory;
}

async function run(source, files, { language = "ts", ...options } = {}) {
  const remarks = [];
  const host = {
    directory: folderOf(files),
    mounts: [],
    writable: true,
    ...options,
  };
  const { output, problem } = await runInline(
    source,
    { language },
    decodedDisk(host, (remark) => remarks.push(remark)),
  );
  return {
    output,
    problem,
    kinds: [...new Set(remarks.map(({ kind }) => kind))],
  };
}

const show = (value) => `println(JSON.stringify(${value}));`;
const LINES = show(`sc.textFile("a.txt").collect()`);

test("however a text is saved, every way to read it gives what its clean twin gives", async () => {
  const saving = fc.constantFrom(...Object.keys(SHORT_TEXTS)).chain((legacy) =>
    fc.record({
      lines: fc.shuffledSubarray(SHORT_TEXTS[legacy], {
        minLength: 3,
        maxLength: 12,
      }),
      encoding: fc.constantFrom(legacy, "utf-8", "utf-16le", "utf-16be"),
      isMarked: fc.boolean(),
      lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
      end: fc.constantFrom("", "\n"),
      partitions: fc.integer({ min: 1, max: 7 }),
    }),
  );
  await fc.assert(
    fc.asyncProperty(
      saving,
      async ({ lines, encoding, isMarked, lineEnd, end, partitions }) => {
        const clean = lines.join("\n") + end;
        const mark = isMarked && encoding.startsWith("utf") ? "\ufeff" : "";
        const bytes = savedAs(mark + clean.replaceAll("\n", lineEnd), encoding);
        // UTF-8 is cut where Spark cuts it, so only its lines are the same.
        const cut = encoding === "utf-8" ? "" : ".glom()";
        const source = [
          `sc.textFile("in/a.txt", ${partitions})${cut}.collect()`,
          `sc.textFile("hdfs:///mounted").collect()`,
          `sc.textFile("in/*.gz").collect()`,
          `sc.wholeTextFiles("in").values().collect()`,
        ]
          .map(show)
          .join("\n");
        const read = (content) =>
          run(
            source,
            { "in/a.txt": content, "in/b.gz": gzipSync(content) },
            { mounts: [{ name: "hdfs:///mounted", path: "in" }] },
          );
        const [saved, twin] = [await read(bytes), await read(clean)];
        expect(saved.problem).toBeUndefined();
        expect(saved.output).toBe(twin.output);
        expect(JSON.parse(saved.output.split("\n")[3])).toEqual([clean, clean]);
        expect(twin.kinds).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ["text-line-ends", undefined],
  ["api-text-gzip", undefined],
  ["text-encoding", "raw"],
  ["api-whole-text-files", "raw"],
])("%s prints what Spark printed, with the encoding %s", async (name, all) => {
  const directory = fileURLToPath(
    new URL("../../../conformance/programs", import.meta.url),
  );
  const read = (ending) => readFileSync(join(directory, name + ending), "utf8");
  const { output } = await runInline(
    read(".scala"),
    { language: "scala", fileName: `${name}.scala` },
    decodedDisk(
      { directory, mounts: [], encodings: { all, named: [] } },
      () => {},
    ),
  );
  expect(
    output.replaceAll(`file:${directory}/`, "").split("\n").slice(0, -1),
  ).toEqual(JSON.parse(read(".json")).stdout);
});

test("of a large UTF-8 file, only the start is read beyond what is asked for", async () => {
  const files = disk({
    directory: folderOf({ "a.txt": "é\r\n".repeat(2e6) }),
    mounts: [],
  });
  let bytesRead = 0;
  const counted = {
    stat: (path) => files.stat(path),
    read(...range) {
      const bytes = files.read(...range);
      bytesRead += bytes.length;
      return bytes;
    },
  };
  const texts = new TextFiles(counted, {
    of: (_, { bytes }) => bytes() && "utf-8",
  });
  const { output } = await runInline(
    `println(sc.textFile("a.txt", 80).first());`,
    {},
    texts,
  );
  expect(output).toBe("é\n");
  expect(bytesRead).toBeLessThan(1_300_000);
});

test("a legacy character far into a large file is still read right, as a guess", async () => {
  const bytes = savedAs(`${"plain\n".repeat(300_000)}café\n`, "windows-1252");
  const source = show(
    `sc.textFile("a.txt").filter((line) => line !== "plain").collect()`,
  );
  expect(await run(source, { "a.txt": bytes })).toMatchObject({
    output: '["café"]\n',
    kinds: ["guess"],
  });
});

test.each([
  [{ all: "gb18030" }, savedAs("谢谢", "gb18030"), "谢谢", ["overruled"]],
  [{ all: "gb18030" }, Buffer.from("\ufeffé"), "é", []],
  [{ all: "utf-8" }, savedAs("café", "windows-1252"), "caf\ufffd", ["damaged"]],
  [
    { all: "utf-8", named: [{ name: "./a.txt", encoding: "windows-1250" }] },
    Buffer.of(0xe8),
    "č",
    ["choice"],
  ],
])("the choice %j is followed", async (choices, bytes, line, kinds) => {
  const encodings = { named: [], ...choices };
  expect(await run(LINES, { "a.txt": bytes }, { encodings })).toMatchObject({
    output: `["${line}"]\n`,
    kinds,
  });
});

test("a binary file is refused as text, by name and kind", async () => {
  const { problem } = await run(LINES, { "a.txt": "%PDF-1.4" });
  expect(problem.message).toMatch(/^Cannot read a\.txt: it seems to be a PDF/);
});

test("sequence and object files are read as they are, whatever the choice", async () => {
  const source = `const pairs = sc.parallelize([["é\\r\\n", 1]], 1);
    pairs.saveAsSequenceFile("s"); pairs.saveAsObjectFile("o");
    ${show(`[sc.sequenceFile("s").first(), sc.objectFile("o").first()]`)}`;
  const encodings = { all: "utf-16le", named: [] };
  expect(await run(source, {}, { encodings })).toMatchObject({
    output: '[["é\\r\\n",1],["é\\r\\n",1]]\n',
    kinds: [],
  });
});

test("Source.fromFile decodes a file too, unless the program names an encoding", async () => {
  const source = `import scala.io.Source
    println(Source.fromFile("a.txt").mkString + Source.fromFile("a.txt", "ISO-8859-1").mkString)`;
  const files = { "a.txt": savedAs("café ", "windows-1252") };
  expect((await run(source, files, { language: "scala" })).output).toBe(
    "café café \n",
  );
});

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("a name in %s is found by its %s spelling", async (stored, typed) => {
  const paths = ["été/データ 1.txt", "été/デ*", "é"].map((path) =>
    path.normalize(typed),
  );
  const { output } = await run(
    show(`sc.textFile("${paths}").collect()`),
    { ["été/データ 1.txt".normalize(stored)]: "x" },
    { mounts: [{ name: "é".normalize(stored), path: "été".normalize(typed) }] },
  );
  expect(output).toBe('["x","x","x"]\n');
});
