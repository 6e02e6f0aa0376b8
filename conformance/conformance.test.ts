import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { disk } from "../src/cluster/node/disk";
import { runInline } from "../src/cluster/run-inline";
import { report } from "../src/trace/report";
import { differences } from "./comparison";
import {
  loadRecording,
  parallelismOf,
  programNames,
  PROGRAMS_FOLDER,
} from "./recording";

const programs = programNames()
  .flatMap((name) =>
    (["scala", "ts"] as const).map((language) => ({
      name,
      language,
      fileName: `${name}.${language}`,
    })),
  )
  .filter(({ fileName }) => existsSync(join(PROGRAMS_FOLDER, fileName)));

describe.each([1, 3])(
  "on %i executors, the engine does what Spark did",
  (executors) => {
    test.each(programs)("$fileName", async ({ name, language, fileName }) => {
      const source = readFileSync(join(PROGRAMS_FOLDER, fileName), "utf8");
      const settings = {
        language,
        fileName,
        executors,
        parallelism: parallelismOf(source),
      };
      const files = disk({ directory: PROGRAMS_FOLDER, mounts: [] });

      const { output, trace, problem } = await runInline(
        source,
        settings,
        files,
      );

      expect(
        differences(loadRecording(name), {
          stdout: output.split("\n").slice(0, -1),
          error: problem
            ? { type: problem.type, headline: problem.message.split("\n")[0] }
            : null,
          jobs: trace ? report(trace).jobs : [],
        }),
      ).toEqual([]);
    });
  },
);
