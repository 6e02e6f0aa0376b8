import { describe, expect, test } from "vitest";
import { differences } from "./comparison";
import { runOnEngine } from "./engine";
import { loadVersions } from "./program";
import { programNames, PROGRAMS_FOLDER, RecordingFile } from "./recording";

const programs = programNames().flatMap((name) =>
  loadVersions(PROGRAMS_FOLDER, name).map((program) => ({ name, ...program })),
);

describe.each([1, 3])(
  "on %i executors, the engine does what Spark did",
  (executors) => {
    test.each(programs)("$fileName", async (program) => {
      const run = await runOnEngine(program, executors);
      const recorded = RecordingFile.ofProgram(program.name).load();
      expect(differences(recorded, run)).toEqual([]);
    });
  },
);
