import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { sceneOf } from "../views/flow/scene";
import LOG from "./fixtures/log-version-1.json?raw";
import RUN from "./fixtures/run-version-1.json?raw";
import { report } from "./report";
import {
  decodeTraceFile,
  encodeTraceFile,
  isTraceFile,
  LONGEST_OUTPUT,
  TraceFileError,
} from "./trace-file";

const edited = (
  text: string,
  edit: (file: ReturnType<typeof JSON.parse>) => void,
) => {
  const file = JSON.parse(text);
  delete file.checksum;
  edit(file);
  return JSON.stringify(file);
};

test("files of version 1 keep opening", () => {
  const { trace, program, output } = decodeTraceFile(RUN);
  expect(program).toMatchObject({ language: "ts", fileName: "count.ts" });
  expect(output).toContain("a");
  expect(
    report(trace!).jobs[0].stages.map((stage) => stage.shuffleRecordsRead),
  ).toEqual([0, 3]);
  expect(
    sceneOf(trace!, trace!.jobs[0], new Set()).steps.length,
  ).toBeGreaterThan(2);
  expect(decodeTraceFile(LOG).trace!.log).toMatchObject({
    name: "Queries",
    spark: "3.5.10",
  });
});

test.each([
  "const n = sc.longAccumulator(); const r = sc.range(0, 9).keyBy((x) => x % 2).groupByKey().cache(); r.foreach(() => n.add(1)); println('春', r.count());",
  "sc.range(0, 4).map(() => { throw new Error('no'); }).count();",
  "const = ;",
])(
  "a run comes back as it was written, however the file is laid out: %s",
  async (source) => {
    const { trace, output, problem } = await runInline(source);
    const file = {
      trace,
      output,
      problem,
      program: { language: "ts" as const, fileName: "a.ts", source },
    };
    const text = encodeTraceFile(file);
    expect(isTraceFile(text)).toBe(true);
    expect(decodeTraceFile(text)).toEqual(file);
    expect(decodeTraceFile(JSON.stringify(JSON.parse(text), null, 2))).toEqual(
      file,
    );
  },
);

test("a long output is cut, and says so", () => {
  const file = {
    ...decodeTraceFile(RUN),
    output: "x".repeat(LONGEST_OUTPUT + 1),
  };
  const { output, isOutputCut } = decodeTraceFile(encodeTraceFile(file));
  expect([output!.length, isOutputCut]).toEqual([LONGEST_OUTPUT, true]);
});

test.each([
  ["{}", "it is not a trace file"],
  [RUN.slice(0, 900), "is cut off"],
  [RUN.replace('"rdds":', "rdds:"), "it is not JSON"],
  [
    RUN.replace('"version":1', '"version":2'),
    "a newer Shuffleboard wrote this trace file (version 2",
  ],
  [
    RUN.replace('"count":1', '"count":7'),
    "it has changed since it was written",
  ],
  [edited(RUN, (file) => delete file.trace), 'it has no "trace"'],
  [
    edited(RUN, (file) => (file.trace.tasks[1].stage = "x")),
    'no proper "trace.tasks.1.stage"',
  ],
  [
    edited(RUN, (file) => (file.trace.tasks[1].stage = 9)),
    "refers to things that it does not hold",
  ],
  [
    edited(LOG, (file) => delete file.trace.tasks[0].logged),
    "refers to things",
  ],
  [edited(LOG, (file) => (file.trace.jobs = [])), "refers to things"],
])("a bad file gets a message: %#", (text, message) => {
  expect(() => decodeTraceFile(text)).toThrow(message);
});

test.each([
  [RUN, ({ jobs }) => jobs.pop()],
  [RUN, ({ jobs }) => jobs[0].stages.unshift(0)],
  [RUN, ({ stages }) => delete stages[0].shuffle],
  [RUN, ({ tasks }) => delete tasks[0].shuffleWrite],
  [RUN, ({ tasks }) => tasks[0].shuffleWrite.blocks.pop()],
  [RUN, ({ tasks }) => (tasks[0].partition = 99)],
  [RUN, ({ tasks }) => (tasks[0].partitions = [])],
  [RUN, ({ rdds }) => (rdds[0].partitions = 1e9)],
  [LOG, ({ tasks }) => (tasks[1].id = tasks[0].id)],
])("parts that contradict each other are refused: %#", (text, edit) => {
  const file = edited(text, ({ trace }) => edit(trace));
  expect(() => decodeTraceFile(file)).toThrow("contradict each other");
});

test("a file that is cut or changed anywhere gives a message, or the very same run", () => {
  const patch = fc.constantFrom(
    "",
    "0",
    "7",
    "-",
    '"',
    ",",
    "}",
    "]",
    "null",
    "e9",
  );
  fc.assert(
    fc.property(
      fc.constantFrom(RUN, LOG),
      fc.noBias(fc.nat()),
      fc.constantFrom(0, 1, 9, Infinity),
      patch,
      (text, place, lost, added) => {
        const at = place % text.length;
        let file;
        try {
          file = decodeTraceFile(
            text.slice(0, at) + added + text.slice(at + lost),
          );
        } catch (error) {
          if (error instanceof TraceFileError) return;
          throw error;
        }
        expect(file).toEqual(decodeTraceFile(text));
      },
    ),
    { seed: 8, numRuns: 1000 },
  );
});
