import fc from "fast-check";
import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { givenFiles } from "../../src/cluster/given-files";
import { ArrayCursor, iterate } from "../../src/engine/collections/cursor";
import { EngineError } from "../../src/engine/errors";
import { inMemory } from "../../src/engine/files/named-files";
import {
  ObjectFileFormat,
  writeObjects,
} from "../../src/engine/files/object-file";
import {
  SequenceFileFormat,
  writeSequenceFile,
} from "../../src/engine/files/sequence-file";
import { SCALA } from "../../src/lang/scala/api/dialect";
import { TYPESCRIPT } from "../../src/lang/typescript/api/dialect";
import { fuzz, unlessRefused } from "./campaign";
import { damagedBytes, damagedJson, oneOf, place } from "./damage";

function read(format, bytes: Uint8Array, dialect = TYPESCRIPT): unknown[] {
  const size = bytes.length;
  const files = givenFiles([inMemory({ name: "a", bytes })]);
  return [
    ...iterate(
      format.read({ path: "a", start: 0, end: size }, { files, dialect }),
    ),
  ];
}

/** What is read must also be fit to print. */
function opens(format, bytes: Uint8Array, dialect = TYPESCRIPT) {
  const elements = unlessRefused(EngineError, () =>
    read(format, bytes, dialect),
  );
  elements?.forEach(dialect.text);
  return elements ? "accepted" : "refused";
}

const sequences = new SequenceFileFormat();
const FROM_SPARK = ["common", "floats"].flatMap((folder) =>
  Object.entries(
    unzipSync(
      readFileSync(`conformance/formats/${folder}/written-by-spark.zip`),
    ),
  )
    .filter(([name]) => /(?<!^text|long-file)\/part-\d+$/.test(name))
    .map(([, bytes]) => bytes),
);

fuzz(
  "a sequence file is refused, or can be read",
  1000,
  damagedBytes(oneOf(FROM_SPARK)),
  (bytes) => opens(sequences, bytes),
);

const ONE_RECORD = writeSequenceFile(
  [["a", 1]],
  ["Text", "IntWritable"],
  TYPESCRIPT,
);
const header = [...ONE_RECORD.subarray(0, -14)];

test.each([
  ["a number that is too short", [...header, 0, 0, 0, 3, 0, 0, 0, 1, 0, 0, 1]],
  ["a text longer than its key", ONE_RECORD.with(-6, 5)],
  ["another file's marker", [...header, ...Array(20).fill(255)]],
  [
    "billions of names that take no bytes",
    [...header.slice(0, -20), 127, 0, 0, 0, 0x91],
  ],
])("a sequence file with %s is refused", (_, bytes) => {
  expect(() => read(sequences, Uint8Array.from(bytes))).toThrow("damaged");
});

const objects = new ObjectFileFormat(new Map([["Point", class Point {}]]));
const HEADER = new TextDecoder().decode(
  writeObjects(new ArrayCursor([]), TYPESCRIPT),
);
const objectFile = (...lines: string[]) =>
  new TextEncoder().encode(`${HEADER}${lines.join("\n")}\n`);

const IN_BOTH = `["tuple",["long","5"],["number","NaN"],["unit"],["array",1,"é"],["class Point",["tuple",".x",1]]]`;
const LINES = [
  [TYPESCRIPT, IN_BOTH],
  [TYPESCRIPT, `["Map",["tuple",["Set",1],["Date",5]]]`],
  [TYPESCRIPT, `["object",["tuple","a",null]]`],
  [SCALA, IN_BOTH],
  [SCALA, `["List",["Some",["Double",1]],["None",["unit"]],["Char",65]]`],
  [SCALA, `["Range",1,5,2,true]`],
  [SCALA, `["scala.Map","","small",["tuple","a",["Vector",1]]]`],
  [SCALA, `["scala.Set","","small",1,2]`],
];

test("before any damage, every file can be read", () => {
  expect(FROM_SPARK.length).toBeGreaterThan(10);
  for (const bytes of FROM_SPARK)
    expect(opens(sequences, bytes)).toBe("accepted");
  for (const [dialect, line] of LINES)
    expect(opens(objects, objectFile(line), dialect)).toBe("accepted");
});

test.each([
  `["long","x"]\n`,
  `[]\n`,
  `["Map",1]\n`,
  `["class Point",1]\n`,
  "12",
])("an object file that ends in %j is refused", (text) => {
  const bytes = new TextEncoder().encode(HEADER + text);
  expect(() => read(objects, bytes)).toThrow("cut off or damaged");
});

fuzz(
  "an object file is refused, or can be read",
  1000,
  oneOf([...LINES.keys()]).chain((index) => {
    const line = fc.constant(LINES[index][1]);
    return fc.tuple(
      fc.constant(index),
      fc.oneof(
        damagedBytes(line.map(objectFile)),
        damagedJson(line).map(objectFile),
      ),
    );
  }),
  ([index, bytes]) => opens(objects, bytes, LINES[index][0]),
);

fuzz(
  "a saved file that is cut is refused, or gives the elements before the cut",
  300,
  fc.tuple(oneOf([...FROM_SPARK, objectFile("1234", "5.25", IN_BOTH)]), place),
  ([bytes, at]) => {
    const format = FROM_SPARK.includes(bytes) ? sequences : objects;
    const cut = bytes.subarray(0, at % bytes.length);
    const elements = unlessRefused(EngineError, () => read(format, cut));
    if (!elements) return "refused";
    expect(elements).toEqual(read(format, bytes).slice(0, elements.length));
    return "accepted";
  },
);
